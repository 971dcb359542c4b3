package proofplay.view.packaged;

import proofplay.rules.packaged.Drawing;
import proofplay.rules.wasm.Import;
import proofplay.view.Canvas;

/** Puts a module's shapes on a canvas, for one frame. It leaves out what is off the canvas or no number, and stops once it has covered the canvas many times over, or written many letters. */
final class ShapePainter {
    private static final float MOST_CANVASES = 200;

    /** In pixels from the canvas. Back ends are slow or fail with much more. */
    private static final float FARTHEST = 20_000;

    private static final float LARGEST_LABEL = 200;
    private static final int MOST_LETTERS = 30_000;

    private final Canvas canvas;
    private float area;
    private int letters = MOST_LETTERS;

    ShapePainter(Canvas canvas) {
        this.canvas = canvas;
        area = MOST_CANVASES * canvas.width() * canvas.height();
    }

    void paint(Drawing drawing, Placement at) {
        for (Drawing.Shape shape : drawing.shapes()) {
            switch (shape.kind()) {
                case RECT, GRADIENT -> block(shape, at, 0);
                case SPRITE -> block(shape, at, 1);
                case LINE -> line(shape, at);
                case POLYGON -> polygon(shape, at);
                case LABEL -> label(shape, at);
                default -> round(shape, at);
            }
        }
    }

    private void block(Drawing.Shape shape, Placement at, int first) {
        float x = at.x(shape.number(first));
        float y = at.y(shape.number(first + 1));
        float width = shape.number(first + 2) * at.scale();
        float height = shape.number(first + 3) * at.scale();
        if (!admits(x, y, x + width, y + height)) {
            return;
        }
        switch (shape.kind()) {
            case RECT ->
                canvas.rect(
                        x,
                        y,
                        width,
                        height,
                        shape.number(4) > 0 ? Math.min(shape.number(4) * at.scale(), Math.min(width, height) / 2) : 0,
                        shape.color(5));
            case GRADIENT -> canvas.gradient(x, y, width, height, shape.color(4), shape.color(5));
            default ->
                canvas.art()
                        .sprite(shape.text())
                        .ifPresent(sprite -> sprite.draw(canvas, x, y, width, height, shape.color(5)));
        }
    }

    private void round(Drawing.Shape shape, Placement at) {
        float x = at.x(shape.number(0));
        float y = at.y(shape.number(1));
        float radius = shape.number(2) * at.scale();
        float thickness = shape.kind() == Import.RING ? shape.number(3) * at.scale() : 0;
        float reach = radius + thickness / 2;
        if (radius <= 0 || thickness < 0 || !admits(x - reach, y - reach, x + reach, y + reach)) {
            return;
        }
        switch (shape.kind()) {
            case RING -> canvas.ring(x, y, radius, thickness, shape.color(4));
            case GLOW -> canvas.glow(x, y, radius, shape.color(3));
            default -> canvas.circle(x, y, radius, shape.color(3));
        }
    }

    private void line(Drawing.Shape shape, Placement at) {
        float x1 = at.x(shape.number(0));
        float y1 = at.y(shape.number(1));
        float x2 = at.x(shape.number(2));
        float y2 = at.y(shape.number(3));
        float half = shape.number(4) * at.scale() / 2;
        if (half > 0
                && admits(
                        Math.min(x1, x2) - half,
                        Math.min(y1, y2) - half,
                        Math.max(x1, x2) + half,
                        Math.max(y1, y2) + half)) {
            canvas.line(x1, y1, x2, y2, 2 * half, shape.color(5));
        }
    }

    private void polygon(Drawing.Shape shape, Placement at) {
        float[] points = shape.corners();
        float[] least = {Float.MAX_VALUE, Float.MAX_VALUE};
        float[] most = {-Float.MAX_VALUE, -Float.MAX_VALUE};
        for (int i = 0; i < points.length; i++) {
            points[i] = i % 2 == 0 ? at.x(points[i]) : at.y(points[i]);
            least[i % 2] = Math.min(least[i % 2], points[i]);
            most[i % 2] = Math.max(most[i % 2], points[i]);
        }
        if (admits(least[0], least[1], most[0], most[1])) {
            canvas.polygon(points, shape.color(2));
        }
    }

    private void label(Drawing.Shape shape, Placement at) {
        float x = at.x(shape.number(1));
        float y = at.y(shape.number(2));
        float size = (float) Math.rint(Math.min(LARGEST_LABEL, shape.number(3) * at.scale()));
        float half = size * shape.text().length() / 2;
        if (letters >= shape.text().length()
                && size > 0
                && admits(x - Math.min(half, FARTHEST / 2), y - size, x + Math.min(half, FARTHEST / 2), y + size)) {
            letters -= shape.text().length();
            canvas.text(shape.text(), x, y, size, Canvas.Align.CENTER, shape.color(4));
        }
    }

    /** Written so that a NaN fails. */
    private boolean admits(float left, float top, float right, float bottom) {
        float across = Math.min(right, canvas.width()) - Math.max(left, 0);
        float down = Math.min(bottom, canvas.height()) - Math.max(top, 0);
        if (!(area > 0
                && across > 0
                && down > 0
                && Math.min(left, top) > -FARTHEST
                && Math.max(right, bottom) < FARTHEST)) {
            return false;
        }
        area -= across * down;
        return true;
    }
}
