package proofplay.view;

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
}
