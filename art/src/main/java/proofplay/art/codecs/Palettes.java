package proofplay.art.codecs;

/** DXT and ATC blocks: two end colours, a palette between them, and an index for each pixel. They share their alpha. */
final class Palettes {
    static final int BLACK = 0xff000000;

    private Palettes() {}

    /** With its ends in rising order, a DXT1 block has three colours and {@code fourth}. */
    static void dxt1(long bits, int fourth, int[] block) {
        if ((bits & 0xffff) > (bits >> 16 & 0xffff)) {
            dxt(bits, block);
        } else {
            int first = rgb565(bits);
            int second = rgb565(bits >> 16);
            pick(bits, block, first, second, blend(first, 1, second, 1, 2), fourth);
        }
    }

    static int[] dxt(long bits, int[] block) {
        int first = rgb565(bits);
        int second = rgb565(bits >> 16);
        return pick(bits, block, first, second, blend(first, 2, second, 1, 3), blend(first, 1, second, 2, 3));
    }

    static int[] atc(long bits, int[] block) {
        int first = BLACK | widen(bits >> 10, 5) << 16 | widen(bits >> 5, 5) << 8 | widen(bits, 5);
        int last = rgb565(bits >> 16);
        return (bits & 0x8000) == 0
                ? pick(bits, block, first, blend(first, 5, last, 3, 8), blend(first, 3, last, 5, 8), last)
                : pick(bits, block, BLACK, blend(first, 4, last, -1, 4), first, last);
    }

    static void explicitAlpha(long bits, int[] block) {
        for (int i = 0; i < 16; i++) {
            block[i] = (block[i] & 0xffffff) | widen(bits >> (4 * i), 4) << 24;
        }
    }

    static void interpolatedAlpha(long bits, int[] block) {
        int first = (int) bits & 0xff;
        int second = (int) bits >> 8 & 0xff;
        int steps = first > second ? 7 : 5;
        for (int i = 0; i < 16; i++) {
            int index = (int) (bits >> (16 + 3 * i)) & 7;
            int alpha;
            if (index < 2) {
                alpha = index == 0 ? first : second;
            } else if (index <= steps) {
                alpha = (first * (steps + 1 - index) + second * (index - 1)) / steps;
            } else {
                alpha = index == 6 ? 0 : 0xff;
            }
            block[i] = (block[i] & 0xffffff) | alpha << 24;
        }
    }

    /** The lowest {@code count} bits, four or more, stretched to eight. */
    static int widen(long bits, int count) {
        int value = (int) bits & ((1 << count) - 1);
        return value << (8 - count) | value >> (2 * count - 8);
    }

    private static int rgb565(long bits) {
        return BLACK | widen(bits >> 11, 5) << 16 | widen(bits >> 5, 6) << 8 | widen(bits, 5);
    }

    private static int blend(int one, int oneWeight, int other, int otherWeight, int divisor) {
        int color = BLACK;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = (one >> shift & 0xff) * oneWeight + (other >> shift & 0xff) * otherWeight;
            color |= Math.max(0, sum / divisor) << shift;
        }
        return color;
    }

    private static int[] pick(long bits, int[] block, int... palette) {
        for (int i = 0; i < 16; i++) {
            block[i] = palette[(int) (bits >> (32 + 2 * i)) & 3];
        }
        return block;
    }
}
