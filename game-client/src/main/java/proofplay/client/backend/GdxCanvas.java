package proofplay.client.backend;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.EarClippingTriangulator;
import com.badlogic.gdx.math.GeometryUtils;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.ShortArray;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.art.Art;
import proofplay.view.art.Patch;

/**
 * The canvas on OpenGL. It is at least {@link #WIDTH} by {@link #HEIGHT} logical pixels whatever the window, and
 * everything is drawn at the back buffer's own resolution. Each shape gets a one-pixel fringe that fades out, so edges are
 * smooth without multisampling.
 */
public final class GdxCanvas implements Canvas {
    public static final int WIDTH = 1120;
    public static final int HEIGHT = 720;
    private static final int GLOW_BANDS = 4;
    /** Drivers need not draw larger points. */
    private static final float LARGEST_DOT = 60;

    private final Triangles out = new Triangles();
    private final GlyphAtlas glyphs = new GlyphAtlas(out);
    private final Typesetter typesetter = new Typesetter();
    private final EarClippingTriangulator triangulator = new EarClippingTriangulator();
    private final FloatArray outline = new FloatArray();
    private @Nullable GpuArt art;
    private float width = WIDTH;
    private float height = HEIGHT;
    /** The back buffer's pixels to a logical one. */
    private float scale = 1;

    /** Starts a frame on the window. */
    public void begin() {
        int across = Math.max(1, Gdx.graphics.getBackBufferWidth());
        int down = Math.max(1, Gdx.graphics.getBackBufferHeight());
        scale = Math.min((float) across / WIDTH, (float) down / HEIGHT);
        width = across / scale;
        height = down / scale;
        out.begin(width, height, true);
        Gdx.gl.glViewport(0, 0, across, down);
        Gdx.gl.glClearColor(0, 0, 0, 1);
    }

    public void end() {
        out.flush();
    }

    public float scale() {
        return scale;
    }

    /** Fades everything that is drawn from now on. */
    public void opacity(float opacity) {
        out.opacity(opacity);
    }

    /** Draws once into a buffer of so many pixels, which the caller disposes of. The painter sees a larger canvas. */
    public FrameBuffer capture(int across, int down, Consumer<Canvas> painter) {
        out.flush();
        FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGBA8888, across, down, false);
        buffer.begin();
        Gdx.gl.glClear(GL20.GL_COLOR_BUFFER_BIT);
        width = 640;
        scale = across / width;
        height = down / scale;
        out.begin(width, height, false);
        painter.accept(this);
        out.flush();
        buffer.end();
        begin();
        return buffer;
    }

    /** Draws all of an image, as large as fits, in the middle of a rectangle. */
    public void image(Texture image, float x, float y, float across, float down) {
        float fit = Math.min(across / image.getWidth(), down / image.getHeight());
        float wide = image.getWidth() * fit;
        float high = image.getHeight() * fit;
        out.image(new TextureRegion(image), x + (across - wide) / 2, y + (down - high) / 2, wide, high, -1);
    }

    @Override
    public void image(Patch patch, float x, float y, float across, float down, int tint) {
        out.image(Objects.requireNonNull(art).texture(patch.image()), patch, x, y, across, down, tint);
    }

    /** Gives whatever is drawn from now on a level's art, or none. */
    public void dress(@Nullable GpuArt art) {
        this.art = art;
    }

    @Override
    public Art art() {
        return art == null ? Art.NONE : art.art();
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
    public void rect(float x, float y, float across, float down, float radius, int color) {
        if (across <= 0 || down <= 0) {
            return;
        }
        float r = Math.min(radius, Math.min(across, down) / 2 - 0.01f);
        if (r * scale < 0.5f) {
            outline.addAll(x, y, x + across, y, x + across, y + down, x, y + down);
        } else {
            for (int corner = 0; corner < 4; corner++) {
                bend(
                        corner % 3 == 0 ? x + across - r : x + r,
                        corner < 2 ? y + down - r : y + r,
                        r,
                        corner * Math.PI / 2,
                        Math.PI / 2);
            }
        }
        fillConvex(color);
    }

    @Override
    public void gradient(float x, float y, float across, float down, int top, int bottom) {
        int first = out.reserve(null, 4);
        out.vertex(x, y, top);
        out.vertex(x + across, y, top);
        out.vertex(x, y + down, bottom);
        out.vertex(x + across, y + down, bottom);
        out.quad(first, first + 1, first + 2, first + 3);
    }

    @Override
    public void circle(float x, float y, float radius, int color) {
        float edge = 0.5f / scale;
        bands(
                x,
                y,
                0,
                2 * Math.PI,
                new float[] {0, Math.max(0, radius - edge), radius + edge},
                color,
                color,
                clear(color));
    }

    @Override
    public void ring(float x, float y, float radius, float thickness, int color) {
        stroke(x, y, radius, thickness, 0, 2 * Math.PI, color);
    }

    @Override
    public void arc(float x, float y, float radius, float thickness, float from, float sweep, int color) {
        if (sweep == 0) {
            return;
        }
        stroke(x, y, radius, thickness, from, sweep, color);
        for (int end = 0; end < 2; end++) {
            double angle = from + end * sweep;
            float cap = thickness / 2;
            float edge = 0.5f / scale;
            bands(
                    x + radius * (float) Math.cos(angle),
                    y + radius * (float) Math.sin(angle),
                    angle,
                    Math.PI * Math.signum(sweep) * (2 * end - 1),
                    new float[] {0, Math.max(0, cap - edge), cap + edge},
                    color,
                    color,
                    clear(color));
        }
    }

    @Override
    public void glow(float x, float y, float radius, int color) {
        float[] radii = new float[GLOW_BANDS + 1];
        int[] colors = new int[radii.length];
        for (int i = 0; i < radii.length; i++) {
            float far = (float) i / GLOW_BANDS;
            radii[i] = radius * far;
            colors[i] = Palette.fade(color, (1 - far) * (1 - far));
        }
        bands(x, y, 0, 2 * Math.PI, radii, colors);
    }

    @Override
    public void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        double side = Math.atan2(y2 - y1, x2 - x1) - Math.PI / 2;
        float half = Math.max(thickness, 1 / scale) / 2;
        bend(x2, y2, half, side, Math.PI);
        bend(x1, y1, half, side + Math.PI, Math.PI);
        fillConvex(Palette.fade(color, thickness * scale));
    }

    @Override
    public void polygon(float[] points, int color) {
        if (points.length < 6) {
            return;
        }
        int first = fringe(points, points.length / 2, color);
        ShortArray corners = triangulator.computeTriangles(points);
        for (int i = 0; i < corners.size; i += 3) {
            out.triangle(first + 2 * corners.get(i), first + 2 * corners.get(i + 1), first + 2 * corners.get(i + 2));
        }
    }

    @Override
    public void particles(float[] points, int count, float radius, int color) {
        if (2 * radius * scale > LARGEST_DOT) {
            Canvas.super.particles(points, count, radius, color);
        } else {
            out.dots(points, count, 2 * radius * scale, color);
        }
    }

    @Override
    public void within(float x, float y, float across, float down, Runnable painting) {
        out.flush();
        Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
        Gdx.gl.glScissor(
                (int) (x * scale),
                (int) ((height - y - down) * scale),
                (int) (across * scale) + 2,
                (int) (down * scale) + 2);
        painting.run();
        out.flush();
        Gdx.gl.glDisable(GL20.GL_SCISSOR_TEST);
    }

    @Override
    public void text(String text, float x, float y, float size, Align align, int color) {
        Typesetter.Line line = typesetter.set(text, size);
        float left = x
                - line.width()
                        * size
                        * switch (align) {
                            case LEFT -> 0;
                            case CENTER -> 0.5f;
                            case RIGHT -> 1;
                        };
        int baseline = Math.round((y + size * 0.36f) * scale);
        for (Typesetter.Glyph glyph : line.glyphs()) {
            glyphs.draw(
                    glyph,
                    (left + glyph.x() * size) * scale,
                    baseline + Math.round(glyph.y() * size * scale),
                    size * scale,
                    scale,
                    color);
        }
    }

    @Override
    public float textWidth(String text, float size) {
        return typesetter.set(text, size).width() * size;
    }

    private void stroke(float x, float y, float radius, float thickness, double from, double sweep, int color) {
        float edge = 0.5f / scale;
        float half = Math.max(edge, thickness / 2);
        int ink = Palette.fade(color, thickness * scale);
        float[] radii = {
            Math.max(0, radius - half - edge),
            Math.max(0, radius - half + edge),
            radius + half - edge,
            radius + half + edge
        };
        if (Math.abs(sweep) >= 2 * Math.PI) {
            bands(x, y, from, sweep, radii, clear(color), ink, ink, clear(color));
        } else {
            // The round ends have a corner in the middle, and without one here a seam can show.
            bands(
                    x,
                    y,
                    from,
                    sweep,
                    new float[] {radii[0], radii[1], radius, radii[2], radii[3]},
                    clear(color),
                    ink,
                    ink,
                    ink,
                    clear(color));
        }
    }

    /** Concentric arcs, with the colour blending from each to the next. */
    private void bands(float x, float y, double from, double sweep, float[] radii, int... colors) {
        float reach = radii[radii.length - 1];
        if (x + reach < 0 || y + reach < 0 || x - reach > width || y - reach > height) {
            return;
        }
        int sides = sides(reach, sweep);
        int first = out.reserve(null, (sides + 1) * radii.length);
        for (int side = 0; side <= sides; side++) {
            float cos = (float) Math.cos(from + sweep * side / sides);
            float sin = (float) Math.sin(from + sweep * side / sides);
            int here = first + side * radii.length;
            for (int band = 0; band < radii.length; band++) {
                out.vertex(x + radii[band] * cos, y + radii[band] * sin, colors[band]);
                if (band == 1 && side > 0 && radii[0] == 0) {
                    out.triangle(here, here + 1, here + 1 - radii.length);
                } else if (band > 0 && side > 0) {
                    out.quad(here + band - 1, here + band, here + band - 1 - radii.length, here + band - radii.length);
                }
            }
        }
    }

    /** Enough sides to keep within about a sixth of a pixel of the true curve. */
    private int sides(float radius, double sweep) {
        return Math.clamp(Math.round(Math.abs(sweep) * Math.sqrt(Math.max(1, radius * scale)) * 0.9), 2, 200);
    }

    private void bend(float x, float y, float radius, double from, double sweep) {
        int steps = sides(radius, sweep);
        for (int step = 0; step <= steps; step++) {
            double angle = from + sweep * step / steps;
            outline.add(x + radius * (float) Math.cos(angle), y + radius * (float) Math.sin(angle));
        }
    }

    /** Zigzags across the outline, since a fan's long slivers are slow to rasterise. */
    private void fillConvex(int color) {
        int count = outline.size / 2;
        int first = fringe(outline.items, count, color);
        for (int low = 0, high = count - 1; high - low > 1; low++, high--) {
            out.triangle(first + 2 * low, first + 2 * low + 2, first + 2 * high);
            if (high - low > 2) {
                out.triangle(first + 2 * low + 2, first + 2 * high - 2, first + 2 * high);
            }
        }
        outline.clear();
    }

    /** Adds an inner and an outer vertex for each corner, with the fading strip between, and returns the first. */
    private int fringe(float[] points, int count, int color) {
        float outward = (GeometryUtils.isClockwise(points, 0, 2 * count) ? -0.5f : 0.5f) / scale;
        int first = out.reserve(null, 2 * count);
        for (int i = 0; i < count; i++) {
            int before = (i + count - 1) % count;
            int after = (i + 1) % count;
            float inX = points[2 * i] - points[2 * before];
            float inY = points[2 * i + 1] - points[2 * before + 1];
            float outX = points[2 * after] - points[2 * i];
            float outY = points[2 * after + 1] - points[2 * i + 1];
            float in = Math.max(1e-4f, (float) Math.sqrt(inX * inX + inY * inY));
            float on = Math.max(1e-4f, (float) Math.sqrt(outX * outX + outY * outY));
            float mitre = outward / Math.max(0.6f, 1 + (inX * outX + inY * outY) / (in * on));
            float dx = (inY / in + outY / on) * mitre;
            float dy = -(inX / in + outX / on) * mitre;
            out.vertex(points[2 * i] - dx, points[2 * i + 1] - dy, color);
            out.vertex(points[2 * i] + dx, points[2 * i + 1] + dy, clear(color));
            out.quad(first + 2 * i, first + 2 * i + 1, first + 2 * after, first + 2 * after + 1);
        }
        return first;
    }

    private static int clear(int color) {
        return color & 0xffffff;
    }
}
