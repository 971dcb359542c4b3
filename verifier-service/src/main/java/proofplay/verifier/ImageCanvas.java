package proofplay.verifier;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import proofplay.view.Canvas;
import proofplay.view.art.Art;
import proofplay.view.art.Patch;

/** The {@link Canvas} that draws into an image, with Java 2D. Only text needs the system's fonts, and a system with none gets pictures without it. */
final class ImageCanvas implements Canvas {
    private static final float[] GLOW_STOPS = {0, 0.25f, 0.5f, 0.75f, 1};

    private final Graphics2D graphics;
    private final float width;
    private final float height;
    private final ImageArt art;

    /** Loaded with the first text, since looking for fonts is slow. */
    private static final class Fonts {
        static final boolean PRESENT = arePresent();

        private Fonts() {}

        private static boolean arePresent() {
            try {
                return font(12).getStringBounds("A", new FontRenderContext(null, false, false))
                                .getWidth()
                        > 0;
            } catch (RuntimeException | LinkageError | InternalError noFontsOrNoLibraryForThem) {
                return false;
            }
        }
    }

    ImageCanvas(Graphics2D graphics, float width, float height, ImageArt art) {
        this.art = art;
        this.graphics = graphics;
        this.width = width;
        this.height = height;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public float width() {
        return width;
    }

    @Override
    public float height() {
        return height;
    }

    @Override
    public void rect(float x, float y, float width, float height, float radius, int color) {
        float corner = Math.min(2 * radius, Math.min(width, height));
        // Java 2D has a far quicker way for a plain rectangle.
        fill(
                corner > 0
                        ? new RoundRectangle2D.Float(x, y, width, height, corner, corner)
                        : new Rectangle2D.Float(x, y, width, height),
                paint(color));
    }

    @Override
    public void gradient(float x, float y, float width, float height, int top, int bottom) {
        Paint blend = new GradientPaint(x, y, paint(top), x, y + height, paint(bottom));
        fill(new Rectangle2D.Float(x, y, width, height), blend);
    }

    @Override
    public void circle(float x, float y, float radius, int color) {
        fill(disc(x, y, radius), paint(color));
    }

    @Override
    public void ring(float x, float y, float radius, float thickness, int color) {
        stroke(disc(x, y, radius), thickness, color);
    }

    @Override
    public void arc(float x, float y, float radius, float thickness, float from, float sweep, int color) {
        if (sweep != 0) {
            // Java 2D counts degrees, anticlockwise.
            stroke(
                    new Arc2D.Double(
                            disc(x, y, radius).getBounds2D(),
                            -Math.toDegrees(from),
                            -Math.toDegrees(sweep),
                            Arc2D.OPEN),
                    thickness,
                    color);
        }
    }

    @Override
    public void glow(float x, float y, float radius, int color) {
        if (radius <= 0) {
            return;
        }
        Color[] fading = new Color[GLOW_STOPS.length];
        for (int i = 0; i < fading.length; i++) {
            float left = 1 - GLOW_STOPS[i];
            fading[i] = paint(Math.round((color >>> 24) * left * left) << 24 | (color & 0xFFFFFF));
        }
        fill(disc(x, y, radius), new RadialGradientPaint(x, y, radius, GLOW_STOPS, fading));
    }

    @Override
    public void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        stroke(new Line2D.Float(x1, y1, x2, y2), thickness, color);
    }

    @Override
    public void polygon(float[] points, int color) {
        if (points.length == 0) {
            return;
        }
        Path2D outline = new Path2D.Float();
        outline.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            outline.lineTo(points[i], points[i + 1]);
        }
        fill(outline, paint(color));
    }

    @Override
    public void text(String text, float x, float y, float size, Align align, int color) {
        if (!Fonts.PRESENT) {
            return;
        }
        graphics.setFont(font(size));
        FontMetrics font = graphics.getFontMetrics();
        float left = switch (align) {
            case LEFT -> x;
            case CENTER -> x - font.stringWidth(text) / 2f;
            case RIGHT -> x - font.stringWidth(text);
        };
        graphics.setPaint(paint(color));
        graphics.drawString(text, left, y + (font.getAscent() - font.getDescent()) / 2f);
    }

    @Override
    public float textWidth(String text, float size) {
        return Fonts.PRESENT ? graphics.getFontMetrics(font(size)).stringWidth(text) : 0;
    }

    @Override
    public Art art() {
        return art.art();
    }

    @Override
    public void image(Patch patch, float x, float y, float across, float down, int tint) {
        Rectangle place = new Rectangle(Math.round(x), Math.round(y), 0, 0);
        place.add(Math.round(x + across), Math.round(y + down));
        art.draw(graphics, patch, place, new Rectangle((int) width, (int) height), tint);
    }

    private void stroke(Shape shape, float thickness, int color) {
        BasicStroke pen = new BasicStroke(Math.max(0, thickness), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        fill(pen.createStrokedShape(shape), paint(color));
    }

    private void fill(Shape shape, Paint paint) {
        graphics.setPaint(paint);
        graphics.fill(shape);
    }

    private static Shape disc(float x, float y, float radius) {
        return new Ellipse2D.Float(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Font font(float size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, Math.round(size));
    }

    private static Color paint(int color) {
        return new Color(color, true);
    }
}
