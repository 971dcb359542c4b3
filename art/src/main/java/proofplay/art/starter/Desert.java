package proofplay.art.starter;

import static proofplay.art.starter.Paint.clouds;
import static proofplay.art.starter.Paint.mix;
import static proofplay.art.starter.Paint.ramp;

import java.util.Map;
import proofplay.view.Palette;

/** Pyramids and dunes that repeat sideways, with platforms of glazed brick, gold and amethyst. */
final class Desert {
    static final Theme THEME = new Theme(
            Desert::dunes,
            Map.of(
                    "plain", Desert::masonry,
                    "light", inlay(0xfffff3b0, 0xffe8a020, false),
                    "shadow", inlay(0xffa982ff, 0xff2b1d57, true)));

    private static final double TURN = 2 * Math.PI;
    /** Each one's place, and the height of its tip. */
    private static final double[][] PYRAMIDS = {{0.36, 0.6}, {0.25, 0.5}, {0.74, 0.57}};

    private Desert() {}

    private static int dunes(double x, double y) {
        int color = mix(mix(0xff3f9fd0, 0xffa9dde0, y / 0.45), 0xffffecc4, ramp(0.38, 0.72, y));
        double wisps = ramp(0.52, 0.8, clouds(x * 5, y * 26, 4, 1)) * ramp(0.55, 0.2, y);
        color = mix(color, 0xffffffff, 0.55 * wisps * ramp(0.5, 0.35, Math.abs(x - 0.5)));
        for (double[] pyramid : PYRAMIDS) {
            double aside = (x - pyramid[0]) * Theme.WIDE;
            double below = y - pyramid[1];
            int face = mix(0xfff6dcae, 0xffd9b394, ramp(-0.001, 0.001, aside - 0.3 * below));
            face = mix(face, 0xffc9a184, 0.25 * ramp(0.7, 1, Math.sin(y * 520)));
            color = mix(color, face, ramp(-0.001, 0.001, below - 0.85 * Math.abs(aside)));
        }
        for (int layer = 0; layer < 4; layer++) {
            double angle = TURN * x * (2 + layer % 2) + 2.3 * layer;
            double crest = 0.73
                    + 0.065 * layer
                    + 0.022 * Math.sin(angle + 0.6 * Math.sin(angle))
                    + 0.012 * Math.sin(TURN * x + layer);
            if (y > crest - 0.001) {
                int sand = mix(0xffeec9a0, 0xffc98a78, layer / 3.0);
                sand = mix(
                        sand,
                        0xff9c6272,
                        0.34 * ramp(-0.2, 0.6, Math.cos(angle + 22 * (y - crest))) * ramp(0.12, 0, y - crest));
                color = mix(color, sand, ramp(-0.001, 0.001, y - crest));
            }
        }
        return color;
    }

    private static int masonry(double x, double y) {
        int course = (int) (y / 0.3);
        double along = (x * (course == 0 ? 1 : 2) + 0.25 + 0.5 * course) % 1;
        double down = y / 0.3 - course;
        int stone =
                mix(course == 0 ? 0xff2fb3ad : 0xff8f5a44, 0xff4a2a30, 0.3 * clouds(x * 6, y * 9, 3, 4) + 0.5 * y * y);
        stone = mix(stone, 0xfffff3d2, 0.3 * ramp(0.25, 0, down));
        stone = mix(
                stone, 0xff33202a, 0.8 * Math.max(ramp(0.84, 0.94, down), ramp(0.455, 0.485, Math.abs(along - 0.5))));
        return Palette.fade(stone, (float) ramp(0.91, 0.89, y));
    }

    /** A bar with a jewel in each tile. Shadow has a point below it, so that colour alone need not tell the two apart. */
    private static Paint inlay(int bright, int body, boolean pointed) {
        return (x, y) -> {
            double aside = Math.abs(x - 0.5);
            double jewel = pointed ? aside + Math.abs(y - 0.4) : Paint.length(aside, y - 0.36) * 1.3;
            int color = mix(body, bright, Math.max(ramp(0.15, 0.11, y), ramp(0.22, 0.18, jewel)));
            color = mix(color, 0xff2a1608, 0.4 * ramp(0.52, 0.62, y));
            return Palette.fade(color, (float) ramp(0.015, -0.015, y - (pointed ? 0.98 - 0.8 * aside : 0.62)));
        };
    }
}
