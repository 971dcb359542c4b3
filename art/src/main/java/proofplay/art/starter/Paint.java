package proofplay.art.starter;

import java.util.stream.IntStream;
import proofplay.art.Pixels;
import proofplay.view.Palette;

/** A picture as a function of its place: x and y run from 0 to 1. The helpers are what the themes are made of. */
interface Paint {
    int at(double x, double y);

    default Pixels render(int width, int height) {
        int[] argb = new int[width * height];
        IntStream.range(0, height).parallel().forEach(row -> {
            for (int column = 0; column < width; column++) {
                argb[row * width + column] = at((column + 0.5) / width, (row + 0.5) / height);
            }
        });
        return new Pixels(width, height, argb);
    }

    static int mix(int from, int to, double part) {
        return part <= 0 ? from : Palette.mix(from, to, (float) part);
    }

    /** A grey, for a game to tint. */
    static int grey(double light, double opacity) {
        return Palette.fade(mix(0xff000000, 0xffffffff, light), (float) opacity);
    }

    /** Rises smoothly from 0 at {@code from} to 1 at {@code to}, which may be the smaller. */
    static double ramp(double from, double to, double value) {
        double t = Math.clamp((value - from) / (to - from), 0, 1);
        return t * t * (3 - 2 * t);
    }

    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** From 0 to 1, and always the same for the same cell. */
    static double chance(int x, int y, int seed) {
        int hash = x * 0x27d4eb2d + y * 0x165667b1 + seed * 0x3c6ef372;
        hash = (hash ^ hash >>> 15) * 0x2c1b3c6d;
        hash = (hash ^ hash >>> 12) * 0x297a2d39;
        return ((hash ^ hash >>> 15) >>> 8) / (double) (1 << 24);
    }

    /** Clouds from 0 to 1, with features a unit wide and {@code octaves - 1} finer ones. */
    static double clouds(double x, double y, int octaves, int seed) {
        double sum = 0;
        for (int octave = 0; octave < octaves; octave++) {
            int fine = 1 << octave;
            int left = (int) Math.floor(x * fine);
            int top = (int) Math.floor(y * fine);
            double across = ramp(0, 1, x * fine - left);
            double down = ramp(0, 1, y * fine - top);
            int own = seed + 31 * octave;
            double above = chance(left, top, own) * (1 - across) + chance(left + 1, top, own) * across;
            double below = chance(left, top + 1, own) * (1 - across) + chance(left + 1, top + 1, own) * across;
            sum += (above * (1 - down) + below * down) / fine;
        }
        return sum / (2 - 2.0 / (1 << octaves));
    }

    /** The distance to the dot of the unit cell around a place, in that dot's radii. Only a share of cells have one. */
    static double dots(double x, double y, double share, double largest, int seed) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        if (chance(left, top, seed) > share) {
            return Double.MAX_VALUE;
        }
        return length(
                        x - left - 0.35 - 0.3 * chance(left, top, seed + 1),
                        y - top - 0.35 - 0.3 * chance(left, top, seed + 2))
                / (largest * (0.4 + 0.6 * chance(left, top, seed + 3)));
    }
}
