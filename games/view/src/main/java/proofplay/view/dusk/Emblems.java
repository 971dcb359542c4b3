package proofplay.view.dusk;

import java.util.List;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;

/** Small pictures that the sky, the course and the HUD share. */
final class Emblems {
    static final int SUN = 0xffffd75e;
    static final int MOON = 0xffe9ecff;
    static final int SPARK = 0xff7df3ff;
    static final int INK = 0xff231a3d;

    private Emblems() {}

    static void sun(Canvas canvas, float x, float y, float radius) {
        canvas.circle(x, y, radius * 0.58f, SUN);
        for (int ray = 0; ray < 8; ray++) {
            float dx = radius * (float) Math.cos(ray * Math.PI / 4);
            float dy = radius * (float) Math.sin(ray * Math.PI / 4);
            canvas.line(x + 0.8f * dx, y + 0.8f * dy, x + dx, y + dy, radius * 0.16f, SUN);
        }
    }

    static void moon(Canvas canvas, float x, float y, float radius, int color) {
        int steps = 12;
        float[] points = new float[4 * steps];
        for (int i = 0; i < 2 * steps; i++) {
            boolean outer = i <= steps;
            double angle =
                    outer ? 0.9 + (2 * Math.PI - 1.8) * i / steps : -1.32 - (2 * Math.PI - 2.64) * (i - steps) / steps;
            double u = outer ? Math.cos(angle) : 0.42 + 0.81 * Math.cos(angle);
            double v = outer ? Math.sin(angle) : 0.81 * Math.sin(angle);
            points[2 * i] = x + radius * (float) (0.87 * u + 0.5 * v);
            points[2 * i + 1] = y + radius * (float) (0.87 * v - 0.5 * u);
        }
        canvas.polygon(points, color);
    }

    static void star(Canvas canvas, float x, float y, float radius, int tips, float turn, int color) {
        float[] points = new float[4 * tips];
        for (int i = 0; i < 2 * tips; i++) {
            float reach = i % 2 == 0 ? radius : radius * 0.47f;
            points[2 * i] = x + reach * (float) Math.sin(turn + i * Math.PI / tips);
            points[2 * i + 1] = y - reach * (float) Math.cos(turn + i * Math.PI / tips);
        }
        canvas.polygon(points, color);
    }

    /** A line of text on a dark pill, centred. */
    static void caption(Canvas canvas, String text, float x, float y, float size, float opacity) {
        List<String> lines = Lines.wrap(canvas, text, size, canvas.width() - 2.4f * size, 3);
        float width = 1.6f * size
                + (float) lines.stream()
                        .mapToDouble(line -> canvas.textWidth(line, size))
                        .max()
                        .orElse(0);
        // Further lines go above, since most captions stand at the canvas's foot.
        float step = 1.25f * size;
        float top = y - step * (lines.size() - 1);
        canvas.rect(
                x - width / 2,
                top - size,
                width,
                y - top + 2 * size,
                size,
                Palette.fade(Palette.NIGHT, 0.78f * opacity));
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i), x, top + i * step, size, Canvas.Align.CENTER, Palette.fade(Palette.TEXT, opacity));
        }
    }
}
