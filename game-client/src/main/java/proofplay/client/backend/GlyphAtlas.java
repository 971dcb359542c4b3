package proofplay.client.backend;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/** Glyphs rasterised at the exact size at which they are shown, in one texture that starts afresh when it is full. */
final class GlyphAtlas {
    private static final int SIDE = 2048;
    /** How many places within a pixel a glyph may start at, which keeps the spacing of small text even. */
    private static final int PHASES = 3;

    private record Key(Font font, int code, int halfPixels, int phase) {}

    private record Sprite(Rectangle ink, TextureRegion part) {}

    private final Triangles out;
    private final Texture texture = new Texture(SIDE, SIDE, Pixmap.Format.RGBA8888);
    private final Map<Key, Sprite> sprites = new HashMap<>();
    private int shelfX;
    private int shelfY;
    private int shelfHeight;

    GlyphAtlas(Triangles out) {
        this.out = out;
    }

    /** The place and the size are in the back buffer's pixels. */
    void draw(Typesetter.Glyph glyph, float x, int baseline, float size, float scale, int color) {
        int column = (int) Math.floor(x);
        Key key = new Key(glyph.font(), glyph.code(), Math.round(2 * size), (int) ((x - column) * PHASES));
        Sprite sprite = sprites.get(key);
        if (sprite == null) {
            sprite = rasterise(key);
            sprites.put(key, sprite);
        }
        Rectangle ink = sprite.ink();
        if (!ink.isEmpty()) {
            out.image(
                    sprite.part(),
                    (column + ink.x) / scale,
                    (baseline + ink.y) / scale,
                    ink.width / scale,
                    ink.height / scale,
                    color);
        }
    }

    private Sprite rasterise(Key key) {
        double size = key.halfPixels() / 2.0 / Typesetter.EM;
        Shape shape = new AffineTransform(size, 0, 0, size, (double) key.phase() / PHASES, 0)
                .createTransformedShape(key.font()
                        .createGlyphVector(Typesetter.EXACT, new int[] {key.code()})
                        .getOutline());
        Rectangle ink = shape.getBounds();
        if (ink.isEmpty() || ink.width > SIDE || ink.height > SIDE) {
            return new Sprite(new Rectangle(), new TextureRegion());
        }
        BufferedImage image = new BufferedImage(ink.width, ink.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.translate(-ink.x, -ink.y);
        pen.fill(shape);
        pen.dispose();
        makeRoom(ink);
        ByteBuffer pixels = MemoryUtil.memAlloc(4 * ink.width * ink.height);
        for (int argb : image.getRGB(0, 0, ink.width, ink.height, null, 0, ink.width)) {
            // Light text on a dark ground looks thin unless its partly covered pixels are lifted.
            int cover = (int) (255 * Math.pow((argb >>> 24) / 255.0, 0.8));
            pixels.put((byte) -1).put((byte) -1).put((byte) -1).put((byte) cover);
        }
        texture.bind();
        Gdx.gl.glTexSubImage2D(
                GL20.GL_TEXTURE_2D,
                0,
                shelfX,
                shelfY,
                ink.width,
                ink.height,
                GL20.GL_RGBA,
                GL20.GL_UNSIGNED_BYTE,
                pixels.flip());
        MemoryUtil.memFree(pixels);
        TextureRegion part = new TextureRegion(texture, shelfX, shelfY, ink.width, ink.height);
        shelfX += ink.width;
        return new Sprite(ink, part);
    }

    private void makeRoom(Rectangle ink) {
        if (shelfX + ink.width > SIDE) {
            shelfX = 0;
            shelfY += shelfHeight;
            shelfHeight = 0;
        }
        if (shelfY + ink.height > SIDE) {
            out.flush();
            sprites.clear();
            shelfX = 0;
            shelfY = 0;
            shelfHeight = 0;
        }
        shelfHeight = Math.max(shelfHeight, ink.height);
    }
}
