package proofplay.view.synapse;

import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;

/** Zoom and pan over a board, which start with all of it in view and never lose it. */
final class BoardCamera {
    /** The zoom of one notch of the wheel. */
    static final float NOTCH = 1.2f;

    private final SynapseLevel level;
    private float width = 1;
    private float height = 1;
    private float zoom = 1;
    /** How far the board is shifted from the middle, in slots. */
    private float shiftX;

    private float shiftY;

    BoardCamera(SynapseLevel level) {
        this.level = level;
    }

    void resize(float canvasWidth, float canvasHeight) {
        width = canvasWidth;
        height = canvasHeight;
        pan(0, 0);
    }

    BoardLayout layout() {
        BoardLayout whole = whole();
        float cell = whole.cell() * zoom;
        float grown = (cell - whole.cell()) / 2;
        return new BoardLayout(
                whole.left() - grown * level.width() + shiftX * cell,
                whole.top() - grown * level.height() + shiftY * cell,
                cell);
    }

    boolean zoomed() {
        return zoom > 1;
    }

    /** Whether the board is large enough that the player should be told of zooming. */
    boolean crowded() {
        return whole().cell() < 48;
    }

    /** Zooms on the middle. */
    void zoom(float factor) {
        zoom(factor, width / 2, height / 2);
    }

    /** Zooms while the place under a point of the canvas stays there. */
    void zoom(float factor, float x, float y) {
        BoardLayout before = layout();
        zoom = Math.max(1, Math.min(BoardLayout.LARGEST_CELL / whole().cell(), zoom * factor));
        BoardLayout after = layout();
        float ratio = after.cell() / before.cell();
        pan(x - (x - before.left()) * ratio - after.left(), y - (y - before.top()) * ratio - after.top());
    }

    void pan(float dx, float dy) {
        float cell = whole().cell() * zoom;
        float hidden = (1 - 1 / zoom) / 2;
        shiftX = within(shiftX + dx / cell, hidden * level.width());
        shiftY = within(shiftY + dy / cell, hidden * level.height());
    }

    /** Pans by {@code part} of what it takes to show a slot and its neighbours. */
    void reveal(Slot slot, float part) {
        BoardLayout layout = layout();
        float margin = layout.cell() * 1.5f;
        float x = layout.x(slot);
        float y = layout.y(slot);
        pan(
                part * (Math.max(0, margin - x) + Math.min(0, width - margin - x)),
                part
                        * (Math.max(0, BoardLayout.ABOVE + margin - y)
                                + Math.min(0, height - BoardLayout.BELOW - margin - y)));
    }

    private BoardLayout whole() {
        return BoardLayout.playing(level, width, height);
    }

    private static float within(float value, float limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
