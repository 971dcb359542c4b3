package proofplay.client;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PolygonSpriteBatch;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.math.EarClippingTriangulator;
import com.badlogic.gdx.math.GeometryUtils;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.ShortArray;
import java.util.HashMap;
import java.util.Map;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** The canvas on libGDX. Each shape gets a one-pixel fringe that fades out, so edges are smooth without multisampling. */
final class GdxCanvas implements Canvas {
    private static final int GLOW_BANDS = 4;

    private final PolygonSpriteBatch batch;
    private final Stage stage;
    private final Texture white;
    private final FreeTypeFontGenerator typeface =
            new FreeTypeFontGenerator(Gdx.files.classpath("net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"));
    private final Map<Integer, BitmapFont> fonts = new HashMap<>();
    private final EarClippingTriangulator triangulator = new EarClippingTriangulator();
    private final FloatArray vertices = new FloatArray();
    private final ShortArray triangles = new ShortArray();

    GdxCanvas(PolygonSpriteBatch batch, Stage stage) {
        this.batch = batch;
        this.stage = stage;
        Pixmap pixel = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
        pixel.drawPixel(0, 0, -1);
        white = new Texture(pixel);
        pixel.dispose();
    }

    static Color color(int argb) {
        return new Color(Integer.rotateLeft(argb, 8));
    }

    /** Glyphs are made when first needed, in the back buffer's pixels. */
    BitmapFont font(int size) {
        return fonts.computeIfAbsent(size, absent -> {
            float scale = (float) Gdx.graphics.getBackBufferWidth() / Math.max(1, Gdx.graphics.getWidth());
            FreeTypeFontGenerator.FreeTypeFontParameter wanted = new FreeTypeFontGenerator.FreeTypeFontParameter();
            wanted.size = Math.round(size * Math.max(1, scale));
            wanted.incremental = true;
            wanted.hinting = FreeTypeFontGenerator.Hinting.Slight;
            wanted.minFilter = Texture.TextureFilter.Linear;
            wanted.magFilter = Texture.TextureFilter.Linear;
            BitmapFont font = typeface.generateFont(wanted);
            font.getData().setScale(1 / Math.max(1, scale));
            return font;
        });
    }

    @Override
    public float width() {
        return stage.getWidth();
    }

    @Override
    public float height() {
        return stage.getHeight();
    }

    @Override
    public void rect(float x, float y, float width, float height, float radius, int color) {
        float r = Math.max(0.5f, Math.min(radius, Math.min(width, height) / 2 - 0.01f));
        FloatArray outline = new FloatArray();
        for (int corner = 0; corner < 4; corner++) {
            arc(
                    outline,
                    corner % 3 == 0 ? x + width - r : x + r,
                    corner < 2 ? y + height - r : y + r,
                    r,
                    corner * Math.PI / 2,
                    Math.PI / 2,
                    5);
        }
        polygon(outline.toArray(), color);
    }

    @Override
    public void gradient(float x, float y, float width, float height, int top, int bottom) {
        vertex(x, y, top);
        vertex(x + width, y, top);
        vertex(x, y + height, bottom);
        vertex(x + width, y + height, bottom);
        quad(0, 1, 2, 3);
        flush();
    }

    @Override
    public void circle(float x, float y, float radius, int color) {
        bands(x, y, new float[] {0, Math.max(0, radius - 0.5f), radius + 0.5f}, color, color, clear(color));
    }

    @Override
    public void ring(float x, float y, float radius, float thickness, int color) {
        float inner = radius - thickness / 2;
        float outer = radius + thickness / 2;
        bands(
                x,
                y,
                new float[] {inner - 0.5f, inner + 0.5f, outer - 0.5f, outer + 0.5f},
                clear(color),
                color,
                color,
                clear(color));
    }

    @Override
    public void glow(float x, float y, float radius, int color) {
        float[] radii = new float[GLOW_BANDS + 1];
        int[] colors = new int[radii.length];
        for (int i = 0; i < radii.length; i++) {
            float out = (float) i / GLOW_BANDS;
            radii[i] = radius * out;
            colors[i] = Palette.fade(color, (1 - out) * (1 - out));
        }
        bands(x, y, radii, colors);
    }

    @Override
    public void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        double side = Math.atan2(y2 - y1, x2 - x1) - Math.PI / 2;
        FloatArray outline = new FloatArray();
        arc(outline, x2, y2, thickness / 2, side, Math.PI, 6);
        arc(outline, x1, y1, thickness / 2, side + Math.PI, Math.PI, 6);
        polygon(outline.toArray(), color);
    }

    @Override
    public void polygon(float[] points, int color) {
        int count = points.length / 2;
        float outward = GeometryUtils.isClockwise(points, 0, points.length) ? -1 : 1;
        for (int i = 0; i < count; i++) {
            int before = (i + count - 1) % count;
            int after = (i + 1) % count;
            double normal = Math.atan2(points[2 * i + 1] - points[2 * before + 1], points[2 * i] - points[2 * before]);
            double next = Math.atan2(points[2 * after + 1] - points[2 * i + 1], points[2 * after] - points[2 * i]);
            float dx = outward * (float) (Math.sin(normal) + Math.sin(next)) / 4;
            float dy = -outward * (float) (Math.cos(normal) + Math.cos(next)) / 4;
            vertex(points[2 * i] - dx, points[2 * i + 1] - dy, color);
            vertex(points[2 * i] + dx, points[2 * i + 1] + dy, clear(color));
            quad(2 * i, 2 * i + 1, 2 * after, 2 * after + 1);
        }
        for (short corner : triangulator.computeTriangles(points).toArray()) {
            triangles.add(2 * corner);
        }
        flush();
    }

    @Override
    public void text(String text, float x, float y, float size, Align align, int color) {
        BitmapFont font = font(Math.round(size));
        int anchor = switch (align) {
            case LEFT -> com.badlogic.gdx.utils.Align.left;
            case CENTER -> com.badlogic.gdx.utils.Align.center;
            case RIGHT -> com.badlogic.gdx.utils.Align.right;
        };
        font.setColor(color(color));
        font.draw(batch, text, x, height() - y + font.getCapHeight() / 2, 0, anchor, false);
        font.setColor(Color.WHITE);
    }

    /** Concentric circles, with the colour blending from each to the next. */
    private void bands(float x, float y, float[] radii, int... colors) {
        int sides = Math.clamp(Math.round(radii[radii.length - 1]), 14, 56);
        for (int side = 0; side < sides; side++) {
            double angle = 2 * Math.PI * side / sides;
            int here = side * radii.length;
            int next = (side + 1) % sides * radii.length;
            for (int band = 0; band < radii.length; band++) {
                vertex(
                        x + radii[band] * (float) Math.cos(angle),
                        y + radii[band] * (float) Math.sin(angle),
                        colors[band]);
                if (band > 0) {
                    quad(here + band - 1, here + band, next + band - 1, next + band);
                }
            }
        }
        flush();
    }

    private static void arc(FloatArray outline, float x, float y, float radius, double from, double sweep, int steps) {
        for (int step = 0; step <= steps; step++) {
            double angle = from + sweep * step / steps;
            outline.add(x + radius * (float) Math.cos(angle), y + radius * (float) Math.sin(angle));
        }
    }

    private static int clear(int color) {
        return Palette.fade(color, 0);
    }

    private void vertex(float x, float y, int argb) {
        vertices.add(x, height() - y, Color.toFloatBits(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, argb >>> 24));
        vertices.add(0.5f, 0.5f);
    }

    private void quad(int a, int b, int c, int d) {
        triangles.addAll((short) a, (short) b, (short) c, (short) b, (short) d, (short) c);
    }

    private void flush() {
        batch.draw(white, vertices.items, 0, vertices.size, triangles.toArray(), 0, triangles.size);
        vertices.clear();
        triangles.clear();
    }
}
