package proofplay.web.editor.synapse;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;
import static proofplay.web.editor.plan.Fields.number;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Tabs;
import proofplay.web.parts.Words;

/** Builds the board: places nodes and walls, sets their properties, and draws locked links. */
public final class BoardTool implements Tool {
    /** The choices that {@link Words#of} shows, marked for translation. */
    static final List<String> WORDS = List.of(
            mark("Select"),
            mark("Wall"),
            mark("Locked link"),
            mark("Erase"),
            mark("Emitter"),
            mark("Bulb"),
            mark("Inverter"),
            mark("Relay"),
            mark("Or"),
            mark("And"),
            mark("Xor"),
            mark("Positive"),
            mark("Negative"));

    private static final String SELECT = "select";
    private static final String WALL = "wall";
    private static final String LINK = "locked-link";
    private static final String ERASE = "erase";

    private final Supplier<Work> present;
    private final Consumer<Work> changed;
    private final BoardView picture = new BoardView(this::press);
    private final Span hint = muted("");
    private final Div properties = box("filters");
    private final Div size = box("filters");
    private final Div view;
    private String brush = SELECT;
    private @Nullable Slot chosen;

    public BoardTool(Supplier<Work> present, Consumer<Work> changed) {
        this.present = present;
        this.changed = changed;
        List<String> brushes = Stream.of(
                        Stream.of(SELECT),
                        Stream.of(NodeType.values()).map(NodeType::word),
                        Stream.of(WALL, LINK, ERASE))
                .flatMap(words -> words)
                .toList();
        view = box(
                "stack",
                new Tabs<>(tr("Brush"), brushes, brush, Words::of, next -> {
                    brush = next;
                    chosen = null;
                    show(present.get());
                }),
                hint,
                picture,
                properties,
                size);
    }

    @Override
    public String name() {
        return tr("Board");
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
        Board board = Board.of(work.tree()).orElse(null);
        picture.setVisible(board != null);
        properties.removeAll();
        size.removeAll();
        if (board == null) {
            hint.setText(tr("The board cannot be drawn. Mend the errors under Text."));
            return;
        }
        hint.setText(
                switch (brush) {
                    case SELECT -> tr("Choose a node to set its properties, and then an empty slot to move it there.");
                    case WALL -> tr("Choose a slot to add or remove a wall.");
                    case LINK ->
                        tr(
                                "Choose a source, then a target. Players cannot remove these links; choosing the pair again does.");
                    case ERASE -> tr("Choose a slot to clear it.");
                    default -> tr("Choose a slot to place it.");
                });
        picture.show(
                board,
                chosen,
                painter -> painter.sketch(board.width, board.height, board.walls, board.nodes, board.links));
        board.nodeAt(chosen).ifPresent(this::describe);
        size.add(
                number(
                        tr("Width"),
                        board.width,
                        1,
                        SynapseLevel.MAX_SIDE,
                        width -> edit(each -> each.resize(width, each.height))),
                number(
                        tr("Height"),
                        board.height,
                        1,
                        SynapseLevel.MAX_SIDE,
                        height -> edit(each -> each.resize(each.width, height))),
                number(
                        tr("Reach (0 for any)"),
                        board.reach,
                        0,
                        SynapseLevel.MAX_REACH,
                        reach -> edit(each -> each.reach = reach)));
    }

    private void press(Slot slot) {
        Board board = Board.of(present.get().tree()).orElseThrow();
        Node held = board.nodeAt(chosen).orElse(null);
        Node there = board.nodeAt(slot).orElse(null);
        chosen = null;
        if (brush.equals(WALL)) {
            edit(each -> each.toggleWall(slot));
        } else if (brush.equals(ERASE)) {
            edit(each -> each.erase(slot));
        } else if (!brush.equals(SELECT) && !brush.equals(LINK)) {
            chosen = slot;
            edit(each -> each.place(NodeType.valueOf(brush.toUpperCase(Locale.ROOT)), slot));
        } else if (held != null && there != null && !held.equals(there) && brush.equals(LINK)) {
            edit(each -> each.toggleLink(held, there));
        } else if (held != null && there == null && !board.walls.contains(slot) && brush.equals(SELECT)) {
            edit(each -> each.replace(held, Board.moved(held, slot)));
        } else {
            chosen = there == null || there.equals(held) ? null : slot;
            show(present.get());
        }
    }

    private void describe(Node node) {
        TextField name = new TextField(tr("Name"));
        name.setMaxLength(Node.MAX_ID);
        name.setValue(node.id());
        Select<Charge> charge =
                Parts.select(tr("Charge"), List.of(Charge.values()), node.charge(), each -> Words.of(each.word()));
        Select<Integer> inputs = count(tr("Inputs"), node.inputs(), 2, Node.MAX_INPUTS);
        Select<Integer> outputs = count(tr("Outputs"), node.outputs(), 1, Node.MAX_OUTPUTS);
        Checkbox fixed = new Checkbox(tr("Fixed in place"), node.fixed());
        charge.setVisible(node.type().isCharged());
        inputs.setVisible(node.type().isGate());
        outputs.setVisible(node.type() != NodeType.BULB);
        Stream.<HasValue<?, ?>>of(name, charge, inputs, outputs, fixed)
                .forEach(field -> field.addValueChangeListener(change -> edit(board -> board.nodeAt(node.at())
                        .ifPresent(old -> board.replace(
                                old,
                                new Node(
                                        name.getValue(),
                                        node.type(),
                                        node.at(),
                                        charge.getValue(),
                                        inputs.getValue(),
                                        outputs.getValue(),
                                        fixed.getValue()))))));
        properties.add(name, charge, inputs, outputs, fixed);
    }

    private void edit(Consumer<Board> edit) {
        Map<String, Object> tree = present.get().tree();
        Board.of(tree).ifPresent(board -> {
            edit.accept(board);
            changed.accept(present.get().withLevel(board.into(tree)));
        });
    }

    private static Select<Integer> count(String label, int value, int least, int most) {
        return Parts.select(label, IntStream.rangeClosed(least, most).boxed().toList(), value, String::valueOf);
    }
}
