package proofplay.view.synapse;

import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.actions.Actions;
import proofplay.view.actions.Node;

/** Where the player is on the board, in slots: under the pointer, or at a cursor that steps from slot to slot. */
final class Hand {
    private static final double LINK_HALF_WIDTH = 0.14;

    private final SynapseLevel level;
    /** Where the hand is drawn, which glides after the cursor. */
    private final Node shown = new Node();

    private float x;
    private float y;
    private boolean cursor;
    private Slot parked;

    /** It starts on the first node. */
    Hand(SynapseLevel level) {
        this.level = level;
        parked = level.nodes().get(0).at();
        jump(parked, false);
    }

    boolean isCursor() {
        return cursor;
    }

    /** Where the cursor was last. */
    Slot parked() {
        return parked;
    }

    Slot slot() {
        return new Slot((int) Math.floor(x), (int) Math.floor(y));
    }

    float x(BoardLayout layout) {
        return layout.left() + shown.x() * layout.cell();
    }

    float y(BoardLayout layout) {
        return layout.top() + shown.y() * layout.cell();
    }

    void update(float seconds) {
        shown.tick(seconds);
    }

    void point(BoardLayout layout, float canvasX, float canvasY) {
        cursor = false;
        x = (canvasX - layout.left()) / layout.cell();
        y = (canvasY - layout.top()) / layout.cell();
        shown.at(x, y).removeAllActions();
    }

    /** Makes it a cursor on the slot of the board that is nearest to the one given. */
    void jump(Slot to, boolean glide) {
        cursor = true;
        x = Math.max(0, Math.min(level.width() - 1, to.x())) + 0.5f;
        y = Math.max(0, Math.min(level.height() - 1, to.y())) + 0.5f;
        parked = slot();
        shown.run("glide", Actions.moveTo(x, y, glide ? 0.08 : 0).easeOut());
    }

    /** The link under the hand, not counting the stretch under a node; or -1. */
    int link(Position position) {
        for (int link = 0; link < position.links().size(); link++) {
            Slot from = position.slot(position.source(link));
            Slot to = position.slot(position.target(link));
            double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
            double dx = x - from.x() - 0.5;
            double dy = y - from.y() - 0.5;
            double along = (dx * (to.x() - from.x()) + dy * (to.y() - from.y())) / length;
            double aside = (dx * (to.y() - from.y()) - dy * (to.x() - from.x())) / length;
            if (Math.abs(aside) < LINK_HALF_WIDTH
                    && along > BoardPainter.NODE_RADIUS
                    && along < length - BoardPainter.NODE_RADIUS) {
                return link;
            }
        }
        return -1;
    }
}
