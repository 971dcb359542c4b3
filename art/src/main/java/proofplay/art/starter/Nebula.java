package proofplay.art.starter;

import static proofplay.art.starter.Paint.clouds;
import static proofplay.art.starter.Paint.dots;
import static proofplay.art.starter.Paint.length;
import static proofplay.art.starter.Paint.mix;
import static proofplay.art.starter.Paint.ramp;

import java.util.Map;

/** A band of glowing dust, and four kinds of world. It is dim, so that swarms stand out. */
final class Nebula {
    static final Theme THEME = new Theme(
            Nebula::sky,
            Map.of(
                    "planet", globe((x, y) -> 0.62 + 0.38 * ramp(0.47, 0.53, clouds(x * 2.4, y * 2.4, 4, 3))),
                    "planet-2", globe((x, y) -> 0.8 + 0.2 * Math.sin(y * 11 + 5 * clouds(x * 2, y * 3, 3, 6))),
                    "planet-3", globe(Nebula::craters),
                    "planet-4",
                            globe((x, y) -> 0.55 + 0.45 * ramp(0, 0.06, Math.abs(clouds(x * 2, y * 2, 3, 9) - 0.5)))));

    /** How light the ground is at a longitude and latitude. */
    private interface Ground {
        double at(double x, double y);
    }

    private Nebula() {}

    private static int sky(double across, double y) {
        double x = across * Theme.WIDE;
        double warp = clouds(x * 2.2, y * 2.2, 3, 1);
        double dust = clouds(x * 3.5 + 1.8 * warp, y * 3.5 - 1.8 * warp, 5, 2);
        double band = ramp(0.62, 0, Math.abs(y - 0.95 + 0.5 * x + 0.5 * (warp - 0.5)));
        int glow = mix(0xff0f7a80, 0xffa8365a, ramp(0.3, 1.4, x + warp - 0.5));
        int color = mix(0xff050612, glow, (0.12 + 0.62 * band) * ramp(0.28, 0.8, dust));
        color = mix(color, 0xffffc89a, 0.3 * band * band * ramp(0.58, 0.85, dust));
        color = mix(color, 0xffdfe6ff, 0.45 * ramp(1, 0, dots(x * 60, y * 60, 0.05 + 0.12 * band, 0.13, 4)));
        return mix(color, 0xffffffff, 0.7 * Math.pow(ramp(1, 0, dots(x * 9, y * 9, 0.15, 0.06, 8)), 3));
    }

    private static double craters(double x, double y) {
        double crater = dots(x * 2.1, y * 2.1, 0.85, 0.33, 12);
        return 0.72
                + 0.25 * clouds(x * 5, y * 5, 3, 5)
                + 0.14 * ramp(1.15, 0.95, crater)
                - 0.38 * ramp(0.9, 0.7, crater);
    }

    private static Paint globe(Ground ground) {
        return (across, down) -> {
            double x = (2 * across - 1) / 0.98;
            double y = (2 * down - 1) / 0.98;
            double far = length(x, y);
            double z = Math.sqrt(Math.max(0, 1 - far * far));
            double sun = 0.55 + 0.62 * ramp(-0.25, 0.9, -0.5 * x - 0.5 * y + 0.7 * z);
            double light =
                    ground.at(Math.atan2(x, z), Math.asin(Math.clamp(y, -1, 1))) * sun + 0.22 * ramp(0.85, 1, far);
            return Paint.grey(light, ramp(1.015, 0.985, far));
        };
    }
}
