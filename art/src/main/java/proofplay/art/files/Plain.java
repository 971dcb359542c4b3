package proofplay.art.files;

import java.util.Set;
import java.util.stream.IntStream;
import proofplay.art.Blocks;
import proofplay.art.Pixels;
import proofplay.art.Texture;

/** Brings the ways in which files store pixels to the one way that a {@link Texture} has them. */
final class Plain {
    private Plain() {}

    /** Blocks cannot be turned over or divided by their alpha, so such a texture is decoded. */
    static Texture upright(Texture texture, boolean bottomUp, boolean premultiplied) {
        if (!bottomUp && !premultiplied) {
            return texture;
        }
        return Blocks.of(IntStream.range(0, texture.levelCount())
                .mapToObj(texture.forGpu(Set.of())::decode)
                .map(level -> level.mirrored(false, bottomUp, false))
                .map(level -> premultiplied ? straight(level) : level)
                .toList());
    }

    private static Pixels straight(Pixels pixels) {
        int[] argb = IntStream.of(pixels.argb())
                .map(pixel -> {
                    int color = pixel & 0xff000000;
                    for (int shift = 0; shift < 24; shift += 8) {
                        color |= Math.min(255, (pixel >> shift & 0xff) * 255 / Math.max(1, pixel >>> 24)) << shift;
                    }
                    return color;
                })
                .toArray();
        return new Pixels(pixels.width(), pixels.height(), argb);
    }

    /** Rows of little-endian pixels of {@code size} bytes, with the masks of red, green, blue and alpha (0 if none). */
    static byte[] rgba(byte[] rows, int width, int height, int size, int... masks) {
        Bytes in = Bytes.littleEndian(rows);
        int stride = rows.length / height;
        byte[] rgba = new byte[width * height * 4];
        for (int i = 0; i < width * height; i++) {
            int pixel = (int) in.number((long) (i / width) * stride + (long) (i % width) * size, size);
            for (int channel = 0; channel < 4; channel++) {
                long most = (1L << Integer.bitCount(masks[channel])) - 1;
                long value = Integer.toUnsignedLong(Integer.compress(pixel, masks[channel]));
                rgba[4 * i + channel] = (byte) (most > 0 ? (value * 255 + most / 2) / most : channel == 3 ? 255 : 0);
            }
        }
        return rgba;
    }

    /** Rows of red, green and blue bytes. */
    static byte[] fromRgb(byte[] rows, int width, int height) {
        return rgba(rows, width, height, 3, 0xff, 0xff00, 0xff0000, 0);
    }
}
