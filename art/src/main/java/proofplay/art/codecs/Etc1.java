package proofplay.art.codecs;

import proofplay.art.BadArtException;

/** An ETC1 block: two halves, each with a base colour that every pixel makes lighter or darker. */
final class Etc1 {
    private static final int[] SMALL_STEPS = {2, 5, 9, 13, 18, 24, 33, 47};
    private static final int[] LARGE_STEPS = {8, 17, 29, 42, 60, 80, 106, 183};

    private Etc1() {}

    static void decode(long bits, int[] block) {
        boolean stacked = (bits >> 32 & 1) != 0;
        int[] bases = {base(bits, 0), base(bits, 1)};
        for (int x = 0; x < 4; x++) {
            for (int y = 0; y < 4; y++) {
                int half = (stacked ? y : x) / 2;
                int table = (int) (bits >> (37 - 3 * half)) & 7;
                int place = x * 4 + y;
                int step = (bits >> place & 1) == 0 ? SMALL_STEPS[table] : LARGE_STEPS[table];
                int change = (bits >> (place + 16) & 1) == 0 ? step : -step;
                int color = Palettes.BLACK;
                for (int shift = 0; shift < 24; shift += 8) {
                    color |= Math.clamp((bases[half] >> shift & 0xff) + (long) change, 0, 0xff) << shift;
                }
                block[y * 4 + x] = color;
            }
        }
    }

    private static int base(long bits, int half) {
        boolean differential = (bits >> 33 & 1) != 0;
        int color = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int field = (int) (bits >> (40 + shift)) & 0xff;
            if (differential) {
                int value = (field >> 3) + half * (field << 29 >> 29);
                if (value < 0 || value > 31) {
                    throw new BadArtException("The image has ETC2 blocks, or is damaged. Save it as ETC1.");
                }
                color |= Palettes.widen(value, 5) << shift;
            } else {
                color |= Palettes.widen(field >> (4 - 4 * half), 4) << shift;
            }
        }
        return color;
    }
}
