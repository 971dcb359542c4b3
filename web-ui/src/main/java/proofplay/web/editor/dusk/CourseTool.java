package proofplay.web.editor.dusk;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;
import static proofplay.web.editor.plan.Fields.choice;
import static proofplay.web.editor.plan.Fields.number;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Tier;
import proofplay.web.editor.plan.Fields;
import proofplay.web.editor.plan.Gesture;
import proofplay.web.editor.plan.Plan;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Tabs;
import proofplay.web.parts.Words;

/** Builds a course: draws platforms, hazards and pick-ups, drags and resizes them, and sets the pace. */
public final class CourseTool implements Tool {
    /** The choices that {@link Words#of} shows, marked for translation. */
    static final List<String> WORDS = List.of(
            mark("Platform"), mark("Hazard"), mark("Spark"), mark("Star"), mark("Rising"), mark("Day"), mark("Night"));

    private static final int STEP = 5;
    private static final List<Kind> KINDS = List.of(Kind.values());
    private static final List<String> PACES = Stream.concat(
                    Stream.of("rising"), Tier.ALL.stream().map(Tier::word))
            .toList();

    private final Supplier<Work> present;
    private final Consumer<Work> changed;
    private final Fields.Keys keys;
    private final Plan plan = new Plan("course", STEP, this::act);
    private final Span hint = muted("");
    private final Div properties = box("filters");
    private final Div settings = box("filters");
    private final Div brushes;
    private final Div view;
    private Item.Sort sort = Item.Sort.PLATFORM;
    private Kind kind = Kind.PLAIN;

    /** Known by its value, since a valid course keeps its items in the order of x. */
    private @Nullable Item chosen;

    public CourseTool(Supplier<Work> present, Consumer<Work> changed) {
        this.present = present;
        this.changed = changed;
        keys = new Fields.Keys(present, changed);
        brushes = box(
                "row",
                new Tabs<>(
                        tr("Brush"),
                        List.of(Item.Sort.values()),
                        sort,
                        each -> Words.of(each.word()),
                        next -> sort = next),
                new Tabs<>(tr("When it is solid"), KINDS, kind, CourseTool::when, next -> kind = next),
                button(tr("Add one"), this::addBeside));
        view = box("stack", brushes, hint, plan, properties, settings);
    }

    @Override
    public String name() {
        return tr("Course");
    }

    @Override
    public Component view() {
        return view;
    }

    @Override
    public boolean pictures() {
        return true;
    }

    @Override
    public void show(Work work) {
        Map<String, Object> tree = work.tree();
        Road road = Road.of(tree).orElse(null);
        plan.setVisible(road != null);
        brushes.setVisible(road != null);
        properties.removeAll();
        settings.removeAll();
        if (road != null) {
            hint.setText(
                    tr(
                            "Press or drag on empty space to draw. Drag an item to move it, and its corner to resize it; or use the arrow keys, with Shift to resize, and Delete."));
            plan.show(RoadDrawing.of(road, work, chosen));
            if (chosen != null && road.items.contains(chosen)) {
                describe(chosen, road.finish);
            }
            settings.add(
                    keys.word(tr("Pace"), "tier", PACES),
                    keys.word(tr("Begins by"), "begins", List.of(Phase.DAY.word(), Phase.NIGHT.word())),
                    number(
                            tr("Finish"),
                            road.finish,
                            Road.MIN_FINISH,
                            Road.MAX_FINISH,
                            x -> edit(each -> each.moveFinish(x))));
        } else if (tree.containsKey("seed")) {
            hint.setText(tr("An endless course is built from its seed."));
            settings.add(
                    keys.number(tr("Seed"), "seed", 0, 0, Integer.MAX_VALUE),
                    keys.number(tr("Score to reach"), "goal", Tier.NOVICE.fromScore(), 0, Integer.MAX_VALUE));
        } else {
            hint.setText(tr("The course cannot be drawn. Mend the errors under Text."));
        }
    }

    private void act(Gesture gesture) {
        int dx = gesture.dx();
        int dy = gesture.dy();
        if (gesture.kind() == Gesture.Kind.DRAW) {
            Item drawn = brush(gesture.x() + Math.min(0, dx), gesture.y() + (sort.height == 0 ? 0 : Math.min(0, dy)));
            add(dx == 0 ? drawn : drawn.sized(Math.abs(dx), dy == 0 ? sort.height : Math.abs(dy)));
            return;
        }
        List<Item> items = Road.of(present.get().tree()).map(road -> road.items).orElse(List.of());
        chosen = gesture.piece() >= 0 && gesture.piece() < items.size() ? items.get(gesture.piece()) : null;
        if (gesture.kind() == Gesture.Kind.ERASE && chosen != null) {
            remove();
        } else if (dx == 0 && dy == 0) {
            show(present.get());
        } else if (chosen == null) {
            edit(road -> road.moveFinish(road.finish + dx));
        } else if (gesture.kind() == Gesture.Kind.RESIZE) {
            alter(item -> item.sized(item.width() + dx, item.height() + dy));
        } else {
            alter(item -> item.at(item.x() + dx, item.y() + dy));
        }
    }

    private void describe(Item item, int finish) {
        properties.add(
                number("X", item.x(), 0, finish, x -> alter(old -> old.at(x, old.y()))),
                number("Y", item.y(), 0, Course.HEIGHT, y -> alter(old -> old.at(old.x(), y))));
        if (!item.sort().isPickup()) {
            properties.add(
                    choice(tr("Solid"), KINDS, item.kind(), CourseTool::when, next -> alter(old -> old.of(next))),
                    number(
                            tr("Width"),
                            item.width(),
                            1,
                            Road.MAX_FINISH,
                            width -> alter(old -> old.sized(width, old.height()))));
        }
        if (item.sort() == Item.Sort.HAZARD) {
            properties.add(number(
                    tr("Height"),
                    item.height(),
                    1,
                    Course.HEIGHT,
                    height -> alter(old -> old.sized(old.width(), height))));
        }
        properties.add(Parts.styled("danger", button(tr("Remove"), this::remove)));
    }

    /** For those who cannot point: to the right of the chosen item, or near the start. */
    private void addBeside() {
        add(chosen == null ? brush(200, Course.HEIGHT / 2) : brush(chosen.x() + chosen.width() + 60, chosen.y()));
    }

    /** The finish moves on to make room for it. */
    private void add(Item item) {
        edit(road -> {
            chosen = item.within(Road.MAX_FINISH);
            road.items.add(chosen);
            road.moveFinish(Math.max(road.finish, item.x() > road.finish ? item.x() + item.width() : 0));
        });
    }

    private void remove() {
        edit(road -> road.items.remove(chosen));
    }

    private void alter(UnaryOperator<Item> change) {
        edit(road -> {
            int at = road.items.indexOf(chosen);
            if (at >= 0) {
                chosen = change.apply(road.items.get(at)).within(road.finish);
                road.items.set(at, chosen);
            }
        });
    }

    private void edit(Consumer<Road> edit) {
        Map<String, Object> tree = present.get().tree();
        Road.of(tree).ifPresent(road -> {
            edit.accept(road);
            changed.accept(present.get().withLevel(road.into(tree)));
        });
    }

    private Item brush(int x, int y) {
        return new Item(sort, x, y, sort.width, sort.height, Kind.PLAIN).of(kind);
    }

    private static String when(Kind kind) {
        return switch (kind) {
            case PLAIN -> tr("Always");
            case SHADOW -> tr("By day");
            case LIGHT -> tr("By night");
        };
    }
}
