package proofplay.art.codecs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import proofplay.art.Pixels;

/** PVRTC 1: two small images, enlarged smoothly and wrapping at the edges, and a weight for each pixel to mix them by. */
final class Pvrtc {
    private static final int[] EIGHTHS = {0, 3, 5, 8};
    private static final int[] PUNCH_THROUGH_EIGHTHS = {0, 4, 4, 8};

    private final int width;
    private final int height;
    private final int blockWidth;
    private final int columns;
    private final int rows;
    private final long[] words;

    Pvrtc(byte[] data, int width, int height, int blockWidth) {
        this.width = width;
        this.height = height;
        this.blockWidth = blockWidth;
        columns = Math.max(2, width / blockWidth);
        rows = Math.max(2, height / 4);
        words = new long[columns * rows];
        ByteBuffer stored = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < words.length; i++) {
            words[i] = stored.getLong(8 * storedPlace(i % columns, i / columns));
        }
    }

    /** The bits of row and column alternate for as long as both have any. */
    private int storedPlace(int column, int row) {
        int shared = Integer.numberOfTrailingZeros(Math.min(columns, rows));
        return Integer.expand(row, 0x55555555 & ((1 << (2 * shared)) - 1))
                | Integer.expand(column, 0xaaaaaaaa & ((1 << (2 * shared)) - 1))
                | (column | row) >> shared << (2 * shared);
    }

    Pixels decode() {
        long[] low = new long[words.length];
        long[] high = new long[words.length];
        for (int i = 0; i < words.length; i++) {
            low[i] = color((int) (words[i] >> 32), 1);
            high[i] = color((int) (words[i] >> 48), 0);
        }
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int weight = blockWidth == 4 ? weightAt4Bpp(x, y) : weightAt2Bpp(x, y);
                long mixed = (enlarged(low, x, y) * (8 - weight) + enlarged(high, x, y) * weight) >> 3;
                int pixel = (int) Long.compress(mixed, 0x00ff00ff00ff00ffL);
                argb[y * width + x] = blockWidth == 4 && weight == 4 && code(x, y) == 2 ? pixel & 0xffffff : pixel;
            }
        }
        return new Pixels(width, height, argb);
    }

    /** Four bits of alpha and five each of red, green and blue, in lanes of 16 bits. Blue lends the mode its last bit. */
    private static long color(int bits, int lent) {
        boolean opaque = (bits & 0x8000) != 0;
        int size = opaque ? 5 : 4;
        return (opaque ? 15L : (bits >> 12 & 7) * 2L) << 48
                | fiveBits(bits >> (2 * size), size) << 32
                | fiveBits(bits >> size, size) << 16
                | fiveBits(bits >> lent, size - lent);
    }

    private static long fiveBits(int bits, int count) {
        long value = bits & ((1 << count) - 1);
        return value << (5 - count) | value >> (2 * count - 5);
    }

    /** The small image at a pixel, with eight bits in each lane. Its colours stand at the centres of the blocks. */
    private long enlarged(long[] colors, int x, int y) {
        int fromX = x + columns * blockWidth - blockWidth / 2;
        int fromY = y + rows * 4 - 2;
        int left = (fromX / blockWidth) & (columns - 1);
        int right = (left + 1) & (columns - 1);
        int upper = ((fromY / 4) & (rows - 1)) * columns;
        int lower = ((fromY / 4 + 1) & (rows - 1)) * columns;
        int across = fromX % blockWidth * (8 / blockWidth);
        int down = fromY % 4;
        long sum = (colors[upper + left] * (8 - across) + colors[upper + right] * across) * (4 - down)
                + (colors[lower + left] * (8 - across) + colors[lower + right] * across) * down;
        long alpha = sum >> 48;
        return ((alpha >> 1) + (alpha >> 5)) << 48 | ((sum >> 2 & 0xff00ff00ffL) + (sum >> 7 & 0x0700070007L));
    }

    private long wordAt(int x, int y) {
        return words[(Math.floorDiv(y, 4) & (rows - 1)) * columns + (Math.floorDiv(x, blockWidth) & (columns - 1))];
    }

    private static boolean hasMode(long word) {
        return (word >> 32 & 1) != 0;
    }

    private int code(int x, int y) {
        return (int) (wordAt(x, y) >> (2 * ((y & 3) * 4 + (x & 3)))) & 3;
    }

    private int weightAt4Bpp(int x, int y) {
        return (hasMode(wordAt(x, y)) ? PUNCH_THROUGH_EIGHTHS : EIGHTHS)[code(x, y)];
    }

    /** With its mode set, a block stores a chequerboard of weights, and the other pixels take their neighbours'. */
    private int weightAt2Bpp(int x, int y) {
        long word = wordAt(x, y);
        if (!hasMode(word) || ((x ^ y) & 1) == 0) {
            return storedWeight(x, y);
        }
        int beside = storedWeight(x - 1, y) + storedWeight(x + 1, y);
        int aboveAndBelow = storedWeight(x, y - 1) + storedWeight(x, y + 1);
        if ((word & 1) == 0) {
            return (beside + aboveAndBelow + 2) / 4;
        }
        return (((word >> 20 & 1) == 0 ? beside : aboveAndBelow) + 1) / 2;
    }

    private int storedWeight(int x, int y) {
        long word = wordAt(x, y);
        int place = (y & 3) * 8 + (x & 7);
        if (!hasMode(word)) {
            return (int) (word >> place & 1) * 8;
        }
        int code = (int) (word >> (place & ~1)) & 3;
        boolean lendsItsLowBit = place == 0 || (place == 20 && (word & 1) != 0);
        return lendsItsLowBit ? (code >> 1) * 8 : EIGHTHS[code];
    }
}
