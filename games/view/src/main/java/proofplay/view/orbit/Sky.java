package proofplay.view.orbit;

import proofplay.rules.Dice;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.art.Art;

/** The night behind a map: clouds of its own colours, and three depths of stars. */
final class Sky {
    private static final int[] CLOUDS = {0xff5b2fb0, 0xff1f5fae, 0xff9a2f7d, 0xff157a8c, 0xff3a3fc4};
    private static final int DEPTHS = 3;
    private static final int STARS = 70;

    private final float[] stars = new float[2 * DEPTHS * STARS];
    private final float[] points = new float[2 * STARS];
    private final int tint;

    Sky(int seed) {
        Dice dice = new Dice(seed);
        tint = dice.below(CLOUDS.length);
        for (int i = 0; i < stars.length; i++) {
            stars[i] = dice.below(10_000) / 10_000f;
        }
    }

    void paint(Canvas canvas, Projection camera, float clock, boolean moving) {
        float width = canvas.width();
        float height = canvas.height();
        canvas.gradient(0, 0, width, height, 0xff08071a, 0xff141033);
        if (canvas.art().hasBackground()) {
            canvas.art().cover(canvas, Art.AS_IS);
            return;
        }
        float size = Math.min(width, height);
        cloud(canvas, width * (0.12f + 0.2f * stars[0]), height * (0.2f + 0.6f * stars[1]), size * 0.62f, tint);
        cloud(canvas, width * (0.68f + 0.2f * stars[2]), height * (0.8f - 0.6f * stars[1]), size * 0.55f, tint + 1);
        for (int depth = 0; depth < DEPTHS; depth++) {
            float parallax = moving ? 0.015f * (depth + 1) : 0;
            int count = STARS / (depth + 1);
            for (int star = 0; star < count; star++) {
                int at = 2 * (depth * STARS + star);
                points[2 * star] = wrap(stars[at] * width - camera.driftX() * parallax, width);
                points[2 * star + 1] = wrap(stars[at + 1] * height - camera.driftY() * parallax, height);
            }
            float twinkle = moving ? 0.05f * (float) Math.sin(clock * 0.9 + depth * 2) : 0;
            canvas.particles(
                    points, count, 0.7f + 0.15f * depth, Palette.fade(0xffc9c6ff, 0.22f + 0.07f * depth + twinkle));
        }
    }

    private static void cloud(Canvas canvas, float x, float y, float radius, int tint) {
        canvas.glow(x, y, radius, Palette.fade(CLOUDS[tint % CLOUDS.length], 0.3f));
    }

    private static float wrap(float value, float size) {
        return value - size * (float) Math.floor(value / size);
    }
}
