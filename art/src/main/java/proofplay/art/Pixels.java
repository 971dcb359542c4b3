package proofplay.art;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Decoded pixels as 0xAARRGGBB, in rows from the top. */
@SuppressWarnings("ArrayRecordComponent")
public record Pixels(int width, int height, int[] argb) {
    public static Pixels ofRgba(int width, int height, byte[] rgba) {
        int[] argb = new int[width * height];
        ByteBuffer.wrap(rgba).asIntBuffer().get(argb);
        for (int i = 0; i < argb.length; i++) {
            argb[i] = Integer.rotateRight(argb[i], 8);
        }
        return new Pixels(width, height, argb);
    }

    public static Pixels of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        return new Pixels(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    }

    public int at(int x, int y) {
        return argb[y * width + x];
    }

    public boolean hasAlpha() {
        return Arrays.stream(argb).anyMatch(pixel -> pixel >>> 24 != 0xff);
    }

    public byte[] rgba() {
        ByteBuffer bytes = ByteBuffer.allocate(argb.length * 4);
        IntBuffer words = bytes.asIntBuffer();
        for (int pixel : argb) {
            words.put(Integer.rotateLeft(pixel, 8));
        }
        return bytes.array();
    }

    public BufferedImage image() {
        BufferedImage image =
                new BufferedImage(width, height, hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, argb);
        return image;
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The image at a whole fraction of its size, each pixel the mean of those that it covers. */
    public Pixels shrunk(int divisor) {
        int across = Math.ceilDiv(width, divisor);
        int[] means = new int[across * Math.ceilDiv(height, divisor)];
        for (int i = 0; i < means.length; i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                int sum = 0;
                for (int part = 0; part < divisor * divisor; part++) {
                    int x = Math.min(width - 1, i % across * divisor + part % divisor);
                    int y = Math.min(height - 1, i / across * divisor + part / divisor);
                    sum += at(x, y) >> shift & 0xff;
                }
                means[i] |= (sum / (divisor * divisor)) << shift;
            }
        }
        return new Pixels(across, means.length / across, means);
    }

    /** The image mirrored left to right, top to bottom, and then along its diagonal, each only if asked. */
    public Pixels mirrored(boolean across, boolean down, boolean diagonally) {
        int[] moved = new int[argb.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                moved[diagonally ? x * height + y : y * width + x] =
                        at(across ? width - 1 - x : x, down ? height - 1 - y : y);
            }
        }
        return diagonally ? new Pixels(height, width, moved) : new Pixels(width, height, moved);
    }
}
