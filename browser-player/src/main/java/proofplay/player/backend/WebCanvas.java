package proofplay.player.backend;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.canvas.CanvasGradient;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.art.Art;
import proofplay.view.art.Patch;

/** A canvas element with a pixel for each of the screen's. In a small box its units shrink, so that a game still fits. */
public final class WebCanvas implements Canvas {
    private static final float LEAST_WIDTH = 420;
    private static final float LEAST_HEIGHT = 560;
    private static final double TURN = 2 * Math.PI;
    private static final int GLOW_STOPS = 6;
    private static final int MOST_GLOWS = 256;

    /** Below this radius in the screen's pixels, a square passes for a dot, and is much quicker to draw. */
    private static final float SPECK = 1.6f;

    /** In a crowd of this many, no dot's shape can be made out at any size. */
    private static final int CROWD = 1500;

    /** Text is set at one size and scaled, since a change of font is slow. */
    private static final int EM = 32;

    private final HTMLCanvasElement element = (HTMLCanvasElement) Dom.box("canvas", "");
    private final CanvasRenderingContext2D pen = opaqueContext(element);
    private final Map<Integer, CanvasGradient> glows = new HashMap<>();
    private final Pictures pictures = new Pictures();
    private final boolean shrinks;
    private Art art = Art.NONE;
    private float zoom = 1;
    private double density;

    public WebCanvas() {
        this(true);
    }

    /** Unless it {@code shrinks}, a unit is always a CSS pixel. */
    public WebCanvas(boolean shrinks) {
        this.shrinks = shrinks;
    }

    public HTMLCanvasElement element() {
        return element;
    }

    /** CSS pixels to a unit. */
    public float zoom() {
        return zoom;
    }

    /** Follows the element's size and the screen's density. Says whether either changed, which wipes the picture. */
    public boolean fit() {
        int across = Math.max(1, element.getClientWidth());
        int down = Math.max(1, element.getClientHeight());
        double ratio = Window.current().getDevicePixelRatio();
        int pixelsAcross = (int) Math.ceil(across * ratio);
        int pixelsDown = (int) Math.ceil(down * ratio);
        zoom = shrinks ? Math.min(1, Math.min(across / LEAST_WIDTH, down / LEAST_HEIGHT)) : 1;
        if (pixelsAcross == element.getWidth() && pixelsDown == element.getHeight() && density == ratio * zoom) {
            return false;
        }
        density = ratio * zoom;
        element.setWidth(pixelsAcross);
        element.setHeight(pixelsDown);
        forgetColors(pen);
        pen.setFont("500 " + EM + "px system-ui, sans-serif");
        pen.setLineCap("round");
        pen.setTextBaseline("middle");
        place(0, 0, 1);
        return true;
    }

    /** Takes one more image, and the art that may now be drawn. */
    public void dress(Art richer, String name, Pictures.Bitmap image) {
        art = richer;
        pictures.put(name, image);
    }

    @Override
    public Art art() {
        return art;
    }

    @Override
    public void image(Patch patch, float x, float y, float width, float height, int tint) {
        double left = snap(x) * density;
        double top = snap(y) * density;
        double across = snap(x + width) * density - left;
        double down = snap(y + height) * density - top;
        if (patch.rotated()) {
            pen.setTransform(0, -down, across, 0, left, top + down);
        } else {
            pen.setTransform(across, 0, 0, down, left, top);
        }
        pen.setGlobalAlpha((tint >>> 24) / 255.0);
        pictures.draw(pen, patch, tint);
        pen.setGlobalAlpha(1);
        place(0, 0, 1);
    }

    @Override
    public float width() {
        return (float) (element.getWidth() / density);
    }

    @Override
    public float height() {
        return (float) (element.getHeight() / density);
    }

    @Override
    public void rect(float x, float y, float width, float height, float radius, int color) {
        if (width <= 0 || height <= 0) {
            return;
        }
        fillWith(pen, color);
        if (radius <= 0) {
            block(x, y, width, height);
        } else {
            pen.beginPath();
            roundRect(pen, x, y, width, height, radius);
            pen.fill();
        }
    }

    @Override
    public void gradient(float x, float y, float width, float height, int top, int bottom) {
        CanvasGradient blend = pen.createLinearGradient(0, y, 0, y + height);
        addStop(blend, 0, top);
        addStop(blend, 1, bottom);
        pen.setFillStyle(blend);
        forgetColors(pen);
        block(x, y, width, height);
    }

    @Override
    public void circle(float x, float y, float radius, int color) {
        fillWith(pen, color);
        dot(x, y, radius);
    }

    @Override
    public void ring(float x, float y, float radius, float thickness, int color) {
        arc(x, y, radius, thickness, 0, (float) TURN, color);
    }

    @Override
    public void arc(float x, float y, float radius, float thickness, float from, float sweep, int color) {
        pen.beginPath();
        pen.arc(x, y, Math.max(0, radius), from, from + sweep, sweep < 0);
        stroke(thickness, color);
    }

    @Override
    public void glow(float x, float y, float radius, int color) {
        if (glows.size() > MOST_GLOWS) {
            glows.clear();
        }
        pen.setFillStyle(glows.computeIfAbsent(color | 0xff000000, this::unitGlow));
        forgetColors(pen);
        pen.setGlobalAlpha((color >>> 24) / 255.0);
        place(x, y, radius);
        pen.fillRect(-1, -1, 2, 2);
        place(0, 0, 1);
        pen.setGlobalAlpha(1);
    }

    @Override
    public void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        // A browser leaves out a line of no length, though its ends are round.
        if (x1 == x2 && y1 == y2) {
            circle(x1, y1, thickness / 2, color);
            return;
        }
        pen.beginPath();
        pen.moveTo(x1, y1);
        pen.lineTo(x2, y2);
        stroke(thickness, color);
    }

    @Override
    public void polygon(float[] points, int color) {
        pen.beginPath();
        for (int i = 0; i < points.length; i += 2) {
            pen.lineTo(points[i], points[i + 1]);
        }
        fillWith(pen, color);
        pen.fill();
    }

    @Override
    public void text(String text, float x, float y, float size, Align align, int color) {
        pen.setTextAlign(align == Align.LEFT ? "left" : align == Align.RIGHT ? "right" : "center");
        fillWith(pen, color);
        place(x, y, size / EM);
        pen.fillText(text, 0, 0);
        place(0, 0, 1);
    }

    @Override
    public float textWidth(String text, float size) {
        return (float) pen.measureText(text).getWidth() * size / EM;
    }

    @Override
    public void particles(float[] points, int count, float radius, int color) {
        fillWith(pen, color);
        boolean square = radius * density < SPECK || count > CROWD;
        double side = radius * Math.sqrt(Math.PI);
        for (int i = 0; i < 2 * count; i += 2) {
            if (square) {
                pen.fillRect(points[i] - side / 2, points[i + 1] - side / 2, side, side);
            } else {
                dot(points[i], points[i + 1], radius);
            }
        }
    }

    @Override
    public void within(float x, float y, float width, float height, Runnable painting) {
        pen.save();
        pen.beginPath();
        pen.rect(snap(x), snap(y), snap(x + width) - snap(x), snap(y + height) - snap(y));
        pen.clip();
        painting.run();
        pen.restore();
        forgetColors(pen);
    }

    private void dot(float x, float y, float radius) {
        pen.beginPath();
        pen.arc(x, y, Math.max(0, radius), 0, TURN);
        pen.fill();
    }

    /** On whole pixels, so that neighbours meet without a seam. */
    private void block(float x, float y, float width, float height) {
        if (Math.min(width, height) * density < 2) {
            pen.fillRect(x, y, width, height);
        } else {
            pen.fillRect(snap(x), snap(y), snap(x + width) - snap(x), snap(y + height) - snap(y));
        }
    }

    private double snap(float units) {
        return Math.floor(units * density + 0.5) / density;
    }

    private void stroke(float thickness, int color) {
        if (thickness > 0) {
            pen.setLineWidth(thickness);
            strokeWith(pen, color);
            pen.stroke();
        }
    }

    private void place(float x, float y, float scale) {
        pen.setTransform(density * scale, 0, 0, density * scale, density * x, density * y);
    }

    private CanvasGradient unitGlow(int color) {
        CanvasGradient glow = pen.createRadialGradient(0, 0, 0, 0, 0, 1);
        for (int stop = 0; stop <= GLOW_STOPS; stop++) {
            float far = (float) stop / GLOW_STOPS;
            addStop(glow, far, Palette.fade(color, (1 - far) * (1 - far)));
        }
        return glow;
    }

    // A colour becomes CSS on the script's side, where it costs no Java string.
    private static final String CSS = "'#' + ((color << 8 | color >>> 24) >>> 0).toString(16).padStart(8, '0')";

    @JSBody(
            params = {"pen", "color"},
            script = "if (pen.filling !== color) { pen.filling = color; pen.fillStyle = " + CSS + "; }")
    private static native void fillWith(CanvasRenderingContext2D pen, int color);

    @JSBody(
            params = {"pen", "color"},
            script = "if (pen.stroking !== color) { pen.stroking = color; pen.strokeStyle = " + CSS + "; }")
    private static native void strokeWith(CanvasRenderingContext2D pen, int color);

    /** Setting a colour is slow, so the pen remembers its last. Call this whenever its style changes in another way. */
    @JSBody(params = "pen", script = "pen.filling = pen.stroking = null;")
    private static native void forgetColors(CanvasRenderingContext2D pen);

    @JSBody(
            params = {"gradient", "at", "color"},
            script = "gradient.addColorStop(at, " + CSS + ");")
    private static native void addStop(CanvasGradient gradient, float at, int color);

    @JSBody(
            params = {"pen", "x", "y", "width", "height", "radius"},
            script = "pen.roundRect(x, y, width, height, radius);")
    private static native void roundRect(
            CanvasRenderingContext2D pen, float x, float y, float width, float height, float radius);

    @JSBody(params = "canvas", script = "return canvas.getContext('2d', {alpha: false});")
    private static native CanvasRenderingContext2D opaqueContext(HTMLCanvasElement canvas);
}
