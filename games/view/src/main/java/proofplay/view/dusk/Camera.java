package proofplay.view.dusk;

import proofplay.rules.dusk.Course;
import proofplay.view.Canvas;
import proofplay.view.art.Art;
import proofplay.view.art.Patch;

/** A canvas in the course's pixels. It shows the course's whole height, and at least as far ahead in any window. */
final class Camera implements Canvas {
    private static final float LEAST_WIDTH = 860;
    private static final float BEHIND = 190;

    private final Canvas screen;
    private final float scale;
    private final float left;
    private final float top;
    private final float width;

    private Camera(Canvas screen, float scale, float left, float top) {
        this.screen = screen;
        this.scale = scale;
        this.left = left;
        this.top = top;
        width = screen.width() / scale;
    }

    /** Follows a runner at {@code x}, keeping so many of the screen's pixels along the top for the sky. */
    static Camera following(Canvas screen, float x, float headroom) {
        float scale =
                Math.max(0.01f, Math.min((screen.height() - headroom) / Course.HEIGHT, screen.width() / LEAST_WIDTH));
        float spare = (screen.height() - headroom) / scale - Course.HEIGHT;
        return new Camera(screen, scale, x - BEHIND, -headroom / scale - spare * 0.7f);
    }

    /** Shows the course from {@code left}, {@code top} on, at so many of the screen's pixels to one of its own. */
    static Camera at(Canvas screen, float scale, float left, float top) {
        return new Camera(screen, scale, left, top);
    }

    Camera movedBy(float x, float y) {
        return new Camera(screen, scale, left + x, top + y);
    }

    float left() {
        return left;
    }

    float right() {
        return left + width();
    }

    float top() {
        return top;
    }

    float bottom() {
        return top + height();
    }

    /** Whether anything between two x, or its glow, can be seen. */
    boolean shows(float from, float to) {
        return to > left - 60 && from < right() + 60;
    }

    @Override
    public float width() {
        return width;
    }

    @Override
    public float height() {
        return screen.height() / scale;
    }

    @Override
    public void rect(float x, float y, float width, float height, float radius, int color) {
        screen.rect(x(x), y(y), width * scale, height * scale, radius * scale, color);
    }

    @Override
    public void gradient(float x, float y, float width, float height, int above, int below) {
        screen.gradient(x(x), y(y), width * scale, height * scale, above, below);
    }

    @Override
    public void circle(float x, float y, float radius, int color) {
        screen.circle(x(x), y(y), radius * scale, color);
    }

    @Override
    public void ring(float x, float y, float radius, float thickness, int color) {
        screen.ring(x(x), y(y), radius * scale, thickness * scale, color);
    }

    @Override
    public void glow(float x, float y, float radius, int color) {
        screen.glow(x(x), y(y), radius * scale, color);
    }

    @Override
    public void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        screen.line(x(x1), y(y1), x(x2), y(y2), thickness * scale, color);
    }

    @Override
    public void polygon(float[] points, int color) {
        float[] placed = new float[points.length];
        for (int i = 0; i < points.length; i += 2) {
            placed[i] = x(points[i]);
            placed[i + 1] = y(points[i + 1]);
        }
        screen.polygon(placed, color);
    }

    @Override
    public void text(String text, float x, float y, float size, Align align, int color) {
        screen.text(text, x(x), y(y), size * scale, align, color);
    }

    @Override
    public float textWidth(String text, float size) {
        return screen.textWidth(text, size * scale) / scale;
    }

    @Override
    public Art art() {
        return screen.art();
    }

    @Override
    public void image(Patch patch, float x, float y, float width, float height, int tint) {
        screen.image(patch, x(x), y(y), width * scale, height * scale, tint);
    }

    private float x(float x) {
        return (x - left) * scale;
    }

    private float y(float y) {
        return (y - top) * scale;
    }
}
