package proofplay.view.editor;

import java.util.List;
import java.util.Optional;
import proofplay.view.edit.Part;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Controls;
import proofplay.view.input.Navigation.Box;

/** Where the author is on the level: under the pointer, or at a cursor that keys and sticks move. */
final class Hand {
    /** A cursor's step is about so many pixels, and never less than the grid. */
    private static final float STRIDE = 20;

    private static final float REACH = 6;
    private static final float FINGER_REACH = 12;

    private final Viewport view;
    private final Document document;
    private final Controls controls;
    private float x;
    private float y;
    private boolean present;
    private boolean cursor;

    Hand(Viewport view, Document document, Controls controls) {
        this.view = view;
        this.document = document;
        this.controls = controls;
    }

    /** Whether it is over the level at all. */
    boolean isPresent() {
        return present;
    }

    boolean isCursor() {
        return cursor;
    }

    float x() {
        return x;
    }

    float y() {
        return y;
    }

    Spot spot() {
        int grid = document.work().bench().grid();
        return new Spot(Math.round(x / grid) * grid, Math.round(y / grid) * grid);
    }

    void point(float screenX, float screenY, boolean overLevel) {
        x = view.levelX(screenX);
        y = view.levelY(screenY);
        present = overLevel;
        cursor = false;
    }

    /** Makes it a cursor, where it is or else in the middle of the view. */
    void steer() {
        if (!cursor) {
            jump(present ? x : view.seen().centerX(), present ? y : view.seen().centerY());
        }
    }

    /** Puts the cursor on the grid, within the level's limits. */
    void jump(float toX, float toY) {
        int grid = document.work().bench().grid();
        Box limits = view.limits();
        x = grid
                * Viewport.within(Math.round(toX / grid), (float) Math.ceil(limits.x() / grid), (float)
                        Math.floor(limits.right() / grid));
        y = grid
                * Viewport.within(Math.round(toY / grid), (float) Math.ceil(limits.y() / grid), (float)
                        Math.floor(limits.bottom() / grid));
        present = true;
        cursor = true;
    }

    /** Zooming in makes the steps finer. */
    void step(int across, int down) {
        steer();
        int grid = document.work().bench().grid();
        int stride = grid * Math.max(1, (int) (STRIDE / view.scale() / grid));
        jump(x + across * stride, y + down * stride);
        view.reveal(x, y);
    }

    /** The nearest part within reach; of several under the hand, the smallest. */
    Optional<Part> part(Sketch sketch) {
        Part nearest = null;
        float least = reach();
        for (Part part : present ? sketch.parts() : List.<Part>of()) {
            float distance = part.distance(x, y);
            if (distance < least || (distance == least && (nearest == null || area(part) <= area(nearest)))) {
                nearest = part;
                least = distance;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The one selected part, if the hand is on its grip. */
    Optional<Part> gripped() {
        return document.chosen().stream()
                .filter(part -> document.chosen().size() == 1
                        && part.grip()
                                .filter(grip -> Math.hypot(grip.x() - x, grip.y() - y) <= 1.5 * reach())
                                .isPresent())
                .findFirst();
    }

    /** On a grid of large cells, a press belongs to its own cell alone. */
    private float reach() {
        float pixels = (controls.touches() ? FINGER_REACH : REACH) / view.scale();
        return Math.min(pixels, document.work().bench().grid() == 1 ? 0.05f : pixels);
    }

    private static float area(Part part) {
        return part.box().width() * part.box().height();
    }
}
