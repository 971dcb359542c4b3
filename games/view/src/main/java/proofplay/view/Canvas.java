package proofplay.view;

import proofplay.view.art.Art;
import proofplay.view.art.Patch;

/** A surface to draw on. Units are logical pixels from the top left, y grows downward, and colours are 0xAARRGGBB. */
public interface Canvas {
    /** Which part of a text stands at its x. */
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    float width();

    float height();

    /** A filled rectangle whose corners are rounded by {@code radius}. */
    void rect(float x, float y, float width, float height, float radius, int color);

    /** A rectangle that blends from top to bottom. */
    void gradient(float x, float y, float width, float height, int top, int bottom);

    void circle(float x, float y, float radius, int color);

    /** The outline of a circle, with the stroke centred on {@code radius}. */
    void ring(float x, float y, float radius, float thickness, int color);

    /** A soft light that fades from {@code color} at its centre to nothing at {@code radius}. */
    void glow(float x, float y, float radius, int color);

    /** A line with round ends. */
    void line(float x1, float y1, float x2, float y2, float thickness, int color);

    /** A filled polygon from x, y pairs. It may be concave, but does not cross itself. */
    void polygon(float[] points, int color);

    /** One line of text, {@code size} pixels to the em, centred vertically on {@code y}. */
    void text(String text, float x, float y, float size, Align align, int color);

    /** How wide {@link #text} draws a line. A back end without font metrics estimates it. */
    default float textWidth(String text, float size) {
        return text.length() * size * 0.56f;
    }

    /** Part of a ring, with round ends. Angles are in radians, clockwise from the right. */
    default void arc(float x, float y, float radius, float thickness, float from, float sweep, int color) {
        int steps = (int) Math.ceil(Math.abs(sweep) * 8);
        for (int step = 0; step < steps; step++) {
            double start = from + sweep * step / steps;
            double end = from + sweep * (step + 1) / steps;
            line(
                    x + radius * (float) Math.cos(start),
                    y + radius * (float) Math.sin(start),
                    x + radius * (float) Math.cos(end),
                    y + radius * (float) Math.sin(end),
                    thickness,
                    color);
        }
    }

    /** The level's own pictures, which the back end holds ready for {@link #image}. */
    default Art art() {
        return Art.NONE;
    }

    /** Stretches a patch of the {@link #art} over a rectangle, with its colours and alpha multiplied by {@code tint}. */
    default void image(Patch patch, float x, float y, float width, float height, int tint) {}

    /** Runs {@code painting}, of which only this rectangle will stay in sight. A back end may save time by leaving the rest out. Calls do not nest. */
    default void within(float x, float y, float width, float height, Runnable painting) {
        painting.run();
    }

    /** Thousands of small dots of one size and colour, at the first {@code count} x, y pairs. The array is not kept. */
    default void particles(float[] points, int count, float radius, int color) {
        for (int i = 0; i < count; i++) {
            circle(points[2 * i], points[2 * i + 1], radius, color);
        }
    }
}
