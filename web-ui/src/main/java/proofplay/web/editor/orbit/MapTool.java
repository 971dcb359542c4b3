package proofplay.web.editor.orbit;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;
import static proofplay.web.editor.plan.Fields.choice;
import static proofplay.web.editor.plan.Fields.number;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;
import proofplay.web.editor.plan.Fields;
import proofplay.web.editor.plan.Gesture;
import proofplay.web.editor.plan.Plan;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Builds a map: places and drags planets, sets their sizes and owners, and lists the teams. */
public final class MapTool implements Tool {
    /** The choices that {@link Words#of} shows, marked for translation. */
    static final List<String> WORDS = List.of(mark("Normal"));

    private static final int STEP = 10;
    private static final List<Integer> LEVELS =
            IntStream.rangeClosed(1, Planet.MAX_LEVEL).boxed().toList();

    private final Supplier<Work> present;
    private final Consumer<Work> changed;
    private final Plan plan = new Plan("map", STEP, this::act);
    private final Span hint = muted("");
    private final Div properties = box("filters");
    private final Div rest = box("stack");
    private final Div view = box("stack", hint, plan, properties, rest);
    private int chosen = -1;

    public MapTool(Supplier<Work> present, Consumer<Work> changed) {
        this.present = present;
        this.changed = changed;
    }

    @Override
    public String name() {
        return tr("Map");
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
        Chart chart = Chart.of(tree).orElse(null);
        plan.setVisible(chart != null);
        properties.removeAll();
        rest.removeAll();
        if (chart == null) {
            hint.setText(tr("The map cannot be drawn. Mend the errors under Text."));
            return;
        }
        hint.setText(tr("Press empty space to add a planet. Drag one to move it, or use the arrow keys and Delete."));
        plan.show(ChartDrawing.of(chart, chosen));
        if (chosen >= 0 && chosen < chart.planets.size()) {
            describe(chart, chart.planets.get(chosen));
        }
        properties.add(button(tr("Add a planet"), () -> add(neutral(beyond(chart), 0))));
        Fields.Keys keys = new Fields.Keys(present, changed);
        rest.add(
                new H3(tr("Teams")),
                new TeamList(chart, this::edit),
                new H3(tr("Match")),
                box(
                        "filters",
                        keys.number(tr("Seed"), "seed", 1, 0, Integer.MAX_VALUE),
                        keys.number(
                                tr("Most satellites"), "cap", OrbitLevel.DEFAULT_CAP, Orbit.PRICE, OrbitLevel.MAX_CAP),
                        keys.number(
                                tr("Seconds allowed"), "seconds", OrbitLevel.MAX_SECONDS, 10, OrbitLevel.MAX_SECONDS)));
    }

    private void act(Gesture gesture) {
        if (gesture.kind() == Gesture.Kind.DRAW) {
            add(neutral(gesture.x() + gesture.dx(), gesture.y() + gesture.dy()));
            return;
        }
        chosen = gesture.piece();
        if (gesture.kind() == Gesture.Kind.ERASE) {
            remove();
        } else if (gesture.dx() == 0 && gesture.dy() == 0) {
            show(present.get());
        } else {
            alter(planet -> Chart.moved(planet, planet.x() + gesture.dx(), planet.y() + gesture.dy()));
        }
    }

    private void describe(Chart chart, Site planet) {
        int most = OrbitLevel.MAX_COORDINATE;
        properties.add(
                number("X", planet.x(), -most, most, x -> alter(old -> Chart.moved(old, x, old.y()))),
                number("Y", planet.y(), -most, most, y -> alter(old -> Chart.moved(old, old.x(), y))),
                choice(
                        tr("Level"),
                        LEVELS,
                        planet.level(),
                        String::valueOf,
                        level -> alter(old -> Chart.sized(old, level, Math.max(level, old.maxLevel())))),
                choice(
                        tr("Can grow to"),
                        LEVELS,
                        planet.maxLevel(),
                        String::valueOf,
                        max -> alter(old -> Chart.sized(old, Math.min(max, old.level()), max))),
                choice(
                        tr("Owner"),
                        IntStream.range(Planet.NOBODY, chart.teams.size())
                                .boxed()
                                .toList(),
                        planet.owner(),
                        team -> team == Planet.NOBODY
                                ? tr("Nobody")
                                : chart.teams.get(team).id(),
                        team -> alter(old -> Chart.held(
                                old,
                                team,
                                old.owner() == Planet.NOBODY ? Chart.STARTING_SATELLITES : old.satellites()))));
        if (planet.owner() != Planet.NOBODY) {
            properties.add(number(
                    tr("Satellites"),
                    planet.satellites(),
                    0,
                    OrbitLevel.MAX_CAP,
                    count -> alter(old -> Chart.held(old, old.owner(), count))));
        }
        properties.add(
                button(tr("Mirror"), () -> add(Chart.moved(planet, -planet.x(), -planet.y()))),
                Parts.styled("danger", button(tr("Remove"), this::remove)));
    }

    private void add(Site planet) {
        edit(chart -> {
            if (chart.planets.size() == OrbitLevel.MAX_PLANETS) {
                Parts.toast(tr("A map has at most {0} planets.", OrbitLevel.MAX_PLANETS));
            } else {
                chosen = chart.planets.size();
                chart.planets.add(Chart.moved(planet, planet.x(), planet.y()));
            }
        });
    }

    private void remove() {
        int gone = chosen;
        chosen = -1;
        edit(chart -> {
            if (gone >= 0 && gone < chart.planets.size()) {
                chart.planets.remove(gone);
            }
        });
    }

    private void alter(UnaryOperator<Site> change) {
        edit(chart -> {
            if (chosen >= 0 && chosen < chart.planets.size()) {
                chart.planets.set(chosen, change.apply(chart.planets.get(chosen)));
            }
        });
    }

    private void edit(Consumer<Chart> edit) {
        Map<String, Object> tree = present.get().tree();
        Chart.of(tree).ifPresent(chart -> {
            edit.accept(chart);
            changed.accept(present.get().withLevel(chart.into(tree)));
        });
    }

    private static Site neutral(int x, int y) {
        return new Site(x, y, 1, 1, Planet.NOBODY, 0);
    }

    /** An x with room for a planet, to the right of all the others. */
    private static int beyond(Chart chart) {
        return chart.planets.stream()
                .mapToInt(planet -> planet.x() + 2 * OrbitLevel.MIN_SPACING)
                .max()
                .orElse(0);
    }
}
