package proofplay.view.synapse;

import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.Play;

/** Where a board's slots are on a canvas. */
public record BoardLayout(float left, float top, float cell) {
    static final float LARGEST_CELL = 150;
    static final float ABOVE = Play.TOP_BAR + 76;
    static final float BELOW = 100;

    /** The layout during play, which leaves room for the lesson above and for hints below. */
    public static BoardLayout playing(SynapseLevel level, float width, float height) {
        return within(level, width, height, ABOVE, BELOW);
    }

    /** The largest board that fits, leaving room above and below. */
    public static BoardLayout within(SynapseLevel level, float width, float height, float above, float below) {
        float room = height - above - below;
        float cell = Math.max(1, Math.min(LARGEST_CELL, Math.min((width - 56) / level.width(), room / level.height())));
        return new BoardLayout((width - cell * level.width()) / 2, above + (room - cell * level.height()) / 2, cell);
    }

    public float x(Slot slot) {
        return left + (slot.x() + 0.5f) * cell;
    }

    public float y(Slot slot) {
        return top + (slot.y() + 0.5f) * cell;
    }

    public Slot slotAt(float x, float y) {
        return new Slot((int) Math.floor((x - left) / cell), (int) Math.floor((y - top) / cell));
    }
}
