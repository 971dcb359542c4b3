package proofplay.view.edit;

import java.util.Optional;
import proofplay.view.Canvas;
import proofplay.view.input.Navigation.Box;

/** One piece of a {@link Sketch}, known by its value. Places are in the level's units. */
public interface Part {
    Box box();

    /** What it is, translated. */
    String name();

    /** How far a point is from it: 0 on it. */
    default float distance(float x, float y) {
        Box box = box();
        return Math.max(0, Math.max(Math.max(box.x() - x, x - box.right()), Math.max(box.y() - y, y - box.bottom())));
    }

    /** Whether a box that is dragged out selects it. */
    default boolean isMetBy(Box dragged) {
        return box().overlaps(dragged);
    }

    /** Whether it is a line across its box, such as a link, and not the box itself. */
    default boolean isLine() {
        return false;
    }

    /** Where it is dragged to change its size. */
    default Optional<Spot> grip() {
        return Optional.empty();
    }

    /** Marks it, as chosen or as at fault. */
    default void outline(Canvas canvas, Viewport view, int color) {
        Marks.frame(canvas, view.onScreen(box()).grow(2), color);
    }
}
