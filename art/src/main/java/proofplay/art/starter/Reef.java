package proofplay.art.starter;

import static proofplay.art.starter.Paint.clouds;
import static proofplay.art.starter.Paint.dots;
import static proofplay.art.starter.Paint.length;
import static proofplay.art.starter.Paint.mix;
import static proofplay.art.starter.Paint.ramp;

import java.util.Map;
import proofplay.view.Palette;

/** Under the sea: kelp and shafts of light, shells for nodes, and stones for walls. */
final class Reef {
    static final Theme THEME = new Theme(Reef::water, Map.of("node", Reef::shell, "wall", Reef::stone));

    private Reef() {}

    private static int water(double across, double y) {
        double x = across * Theme.WIDE;
        int deep = mix(mix(0xff15869a, 0xff0b4a6e, y * 2), 0xff061a38, ramp(0.4, 1.05, y));
        double shaft = ramp(0.45, 0.85, clouds((x - 0.55) / (y + 0.9) * 11, 0.5, 2, 1));
        int color = mix(deep, 0xffb8fff0, 0.3 * shaft * ramp(0.95, -0.1, y));
        double bubble = dots(x * 11, y * 11, 0.22, 0.14, 5);
        color = mix(color, 0xffc9fbff, ramp(1.1, 0.95, bubble) * (0.06 + 0.26 * ramp(0.6, 0.95, bubble)));
        for (int layer = 0; layer < 3; layer++) {
            int shade = mix(deep, 0xff03141f, 0.25 + 0.27 * layer);
            double floor = 0.74 + 0.075 * layer + 0.14 * clouds(x * (2.5 + layer), 0.5, 3, 9 + layer);
            color = mix(color, mix(shade, 0xff0b6b52, 0.3), kelp(x, y, layer));
            color = mix(color, shade, ramp(-0.001, 0.001, y - floor));
        }
        return color;
    }

    /** Fronds stand tallest at the sides, clear of the board. */
    private static double kelp(double x, double y, int layer) {
        double density = 13 - 2.5 * layer;
        int stalk = (int) (x * density);
        double tall = (0.2 + 0.8 * ramp(0.35, 0.85, Math.abs(stalk / density - 0.85))) * Paint.chance(stalk, layer, 3);
        double left = (y - 0.95 + tall) / 0.25;
        if (left <= 0) {
            return 0;
        }
        double middle = stalk + 0.5 + 0.2 * Math.sin(y * 17 + stalk * 2.1);
        double half = Math.min(1, left) * (0.11 + 0.05 * Math.sin(y * 55 + stalk));
        return ramp(0.012, -0.012, Math.abs(x * density - middle) - half);
    }

    private static int shell(double x, double y) {
        double far = 2 * length(x - 0.5, y - 0.5);
        double ribs = Math.cos(12 * Math.atan2(y - 0.5, x - 0.5));
        double rim = ramp(0.68, 0.78, far);
        double light = 1.02 - 0.34 * length(x - 0.38, y - 0.3) + rim * (0.13 * ribs - 0.12) - 0.9 * rim * (1 - rim);
        return Paint.grey(light, ramp(0.015, -0.015, far - 0.93 - 0.045 * ribs));
    }

    private static int stone(double x, double y) {
        double far = 2 * Math.pow(Math.pow(x - 0.5, 4) + Math.pow(y - 0.5, 4), 0.25);
        int rock = mix(0xff27465c, 0xff7fa6b0, 0.25 + 0.7 * clouds(x * 4, y * 4, 4, 7) - 0.45 * y);
        rock = mix(rock, 0xff4fbf8a, ramp(0.02, -0.02, y - 0.1 - 0.35 * clouds(x * 6, 0, 2, 8)) * 0.8);
        rock = mix(rock, 0xffff9d8a, ramp(1, 0.7, dots(x * 5, y * 5, 0.3, 0.22, 4)));
        rock = mix(rock, 0xff10222f, 0.6 * ramp(0.7, 0.98, far));
        return Palette.fade(rock, (float) ramp(0.015, -0.015, far - 0.86 - 0.12 * clouds(x * 3, y * 3, 2, 2)));
    }
}
