package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.view.Palette;
import proofplay.view.edit.Marks;
import proofplay.view.edit.Review;
import proofplay.view.input.Navigation.Box;
import proofplay.view.menu.Figures;

/** Draws over a board what the solver found: its solution with the par or the shortcut, and the nodes that are not needed. */
record ReviewPainter(BoardPainter painter, Box room, Review review) {
    void paint() {
        SynapseLevel level = (SynapseLevel) review.level();
        BoardLayout layout = painter.layout();
        for (String id : review.unneeded()) {
            if (level.indexOf(id) >= 0) {
                Slot slot = level.nodes().get(level.indexOf(id)).at();
                painter.mark(slot, Palette.MUTED);
                label(tr("Not needed"), layout.x(slot), layout.y(slot) - 0.45f * layout.cell(), Palette.MUTED);
            }
        }
        if (review.solution() instanceof SynapseSolution solution && level.rule(solution) instanceof Position end) {
            int color = review.shortcut() || !review.isWon() ? Palette.AMBER : Palette.GO;
            moves(end, color);
            links(end, color);
        }
    }

    private void moves(Position end, int color) {
        BoardLayout layout = painter.layout();
        for (int index = 0; index < end.level().nodes().size(); index++) {
            Node node = end.level().nodes().get(index);
            Slot to = end.slot(index);
            if (!to.equals(node.at())) {
                painter.line(node.at(), to, 0.015f, Palette.fade(color, 0.7f));
                painter.mark(to, color);
                painter.glyphs(layout.x(to), layout.y(to), 0.17f).bare(node, false);
            }
        }
    }

    private void links(Position end, int color) {
        BoardLayout layout = painter.layout();
        String par = Figures.of(review.level().game(), review.par());
        for (int link = end.level().links().size(); link < end.links().size(); link++) {
            Slot from = end.slot(end.source(link));
            Slot to = end.slot(end.target(link));
            float clear = BoardPainter.NODE_RADIUS / (float) Math.hypot(to.x() - from.x(), to.y() - from.y());
            float dx = (layout.x(to) - layout.x(from)) * clear;
            float dy = (layout.y(to) - layout.y(from)) * clear;
            painter.canvas()
                    .line(
                            layout.x(from) + dx,
                            layout.y(from) + dy,
                            layout.x(to) - dx,
                            layout.y(to) - dy,
                            0.05f * layout.cell(),
                            Palette.fade(color, 0.75f));
            painter.arrow(from, to, 0.11f, color);
            if (link == end.level().links().size()) {
                String words = !review.isWon()
                        ? tr("The closest attempt")
                        : review.shortcut()
                                ? tr("Shortcut: {0}", par)
                                : Figures.par(review.level().game(), review.par());
                label(
                        words,
                        (layout.x(from) + layout.x(to)) / 2,
                        (layout.y(from) + layout.y(to)) / 2 - 0.12f * layout.cell(),
                        color);
            }
        }
    }

    private void label(String words, float x, float y, int color) {
        if (room.contains(x, y)) {
            Marks.label(painter.canvas(), room, words, x, y, color);
        }
    }
}
