package proofplay.web.editor.synapse;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.rules.synapse.Violation;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Parts;

/** Enters the solution by the game's own rules, one move or link at a time. */
public final class SolutionTool implements Tool {
    private final Supplier<Work> present;
    private final Consumer<Work> changed;
    private final BoardView picture = new BoardView(this::press);
    private final Span refusal = Parts.alert();
    private final Div view;
    private @Nullable Slot chosen;

    public SolutionTool(Supplier<Work> present, Consumer<Work> changed) {
        this.present = present;
        this.changed = changed;
        view = box(
                "stack",
                box(
                        "row",
                        muted(
                                tr(
                                        "Choose a node. Then choose another to link or unlink them, or an empty slot to move there.")),
                        box(
                                "end",
                                button(
                                        tr("Start over"),
                                        () -> changed.accept(present.get().withSolution(null))))),
                picture,
                refusal);
    }

    @Override
    public String name() {
        return tr("Solution");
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
        Position position = position(work).orElse(null);
        picture.setVisible(position != null);
        refusal.setText(position == null ? tr("The level must be valid before it can be solved.") : "");
        if (position != null) {
            Flow flow = Flow.afterFirstWave(position);
            picture.show(board(work, position), chosen, painter -> painter.paint(flow, 0.5f));
        }
    }

    private void press(Slot slot) {
        Work work = present.get();
        Position position = position(work).orElseThrow();
        Board board = board(work, position);
        Node held = board.nodeAt(chosen).orElse(null);
        Node there = board.nodeAt(slot).orElse(null);
        if (held == null || held.equals(there)) {
            chosen = held == null && there != null ? slot : null;
            show(work);
            return;
        }
        chosen = null;
        SynapseLevel level = position.level();
        SynapseSolution solution = position.solution();
        Link link = there == null ? null : new Link(held.id(), there.id());
        SynapseSolution next = link == null
                ? solution.withMove(level.nodes().get(level.indexOf(held.id())), slot)
                : solution.links().contains(link) ? solution.withoutLink(link) : solution.withLink(link);
        if (level.rule(next) instanceof Violation violation) {
            show(work);
            refusal.setText(violation.message());
        } else {
            changed.accept(work.withSolution(next));
        }
    }

    /** A solution that the level no longer allows gives way to the start. */
    private static Optional<Position> position(Work work) {
        if (!(work.level() instanceof SynapseLevel level)) {
            return Optional.empty();
        }
        return Optional.of(
                work.solution() instanceof SynapseSolution solution && level.rule(solution) instanceof Position legal
                        ? legal
                        : level.start());
    }

    private static Board board(Work work, Position position) {
        Board board = Board.of(work.tree()).orElseThrow();
        board.nodes.replaceAll(
                node -> Board.moved(node, position.slot(position.level().indexOf(node.id()))));
        return board;
    }
}
