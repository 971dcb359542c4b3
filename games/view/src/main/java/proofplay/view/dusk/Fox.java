package proofplay.view.dusk;

import static proofplay.view.actions.Actions.group;
import static proofplay.view.actions.Actions.moveByX;
import static proofplay.view.actions.Actions.rotateBy;
import static proofplay.view.actions.Actions.scaleTo;
import static proofplay.view.actions.Actions.sequence;

import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.actions.Action;
import proofplay.view.actions.Easing;
import proofplay.view.actions.Node;

/** The runner: a fox with a light in its tail, drawn upward from its feet. */
final class Fox {
    private static final String SHAPE = "shape";
    private static final Action STRETCH =
            sequence(scaleTo(0.74, 1.32, 0.06), scaleTo(1, 0.3).easeOut());
    private static final Action VANISH =
            group(scaleTo(0, 0.4).easeIn(), rotateBy(5, 0.4).easeIn(), moveByX(14, 0.4));
    private static final int FUR = 0xffff7d3b;
    private static final int CREAM = 0xfffff4e2;
    private static final int SPIRIT = 0xa0e2faff;

    private final Node place = new Node();
    private final Node body = place.add(new Node());
    private final boolean ghost;
    private float lean;

    Fox(boolean ghost) {
        this.ghost = ghost;
    }

    void jump() {
        body.run(SHAPE, STRETCH);
    }

    /** {@code force} is from 0 to 1. */
    void land(float force) {
        body.run(
                SHAPE,
                sequence(
                        scaleTo(1 + 0.4 * force, 1 - 0.42 * force, 0.05),
                        scaleTo(1, 0.26).timing(Easing.OUT_BACK)));
    }

    void finish() {
        body.run(SHAPE, VANISH);
    }

    /** Leans back when rising and forward when falling; {@code fall} is pixels a tick. */
    void update(float seconds, float fall) {
        place.tick(seconds);
        lean += (fall / 18 - lean) * Math.min(1, 14 * seconds);
    }

    /** {@code stride} is the angle of the legs' cycle, and {@code effort} is 1 at a run and 0 at rest or in the air. */
    void paint(Canvas canvas, Moment now, float x, float y, float stride, float effort) {
        if (body.scaleY() < 0.05f) {
            return;
        }
        place.at(x, y).rotation(0.3 * lean);
        float bob = -1.4f * effort * Math.abs((float) Math.sin(stride)) + (1 - effort) * 0.5f * now.wave(0.6f, 0);
        float swish = 2 * effort * (float) Math.sin(stride) + 1.5f * now.wave(0.8f, 0) - 9 * lean;
        float swing = 7 * effort * (float) Math.sin(stride) + (1 - effort) * (2 + 6 * Math.abs(lean));
        float lift = 3.5f * effort * (float) Math.cos(stride);
        if (!ghost) {
            float[] light = body.toScene(-22, -20 + swish);
            canvas.glow(light[0], light[1], 70, Palette.fade(0xffffc46b, 0.1f + 0.45f * now.night));
        }
        // The first pass is a little larger, and leaves an outline that shows against any sky.
        for (int pass = 0; pass < 2; pass++) {
            Brush brush = new Brush(canvas, pass == 0);
            brush.limb(-2, -9, -2 - swing, -2 - Math.max(0, -lift), 0xff5a2b2b);
            brush.limb(2, -9, 2 + swing, -2 - Math.max(0, lift), 0xff5a2b2b);
            brush.oval(-15, -15 + bob + swish / 2, 11, 5.5f, 0.5f - swish / 16, FUR);
            brush.oval(-22, -19 + bob + swish, 5, 3.8f, 0.6f - swish / 16, 0xfffff0b8);
            brush.oval(0, -14 + bob, 8, 8.5f, 0, FUR);
            brush.ear(-3.5f, -33 + bob, -3 + 3 * lean);
            brush.ear(6, -34 + bob, -1 + 3 * lean);
            brush.oval(2.5f, -27 + bob, 10.5f, 8.5f, 0, FUR);
            brush.oval(10, -24 + bob, 7, 3.8f, 0.05f, CREAM);
        }
        if (!ghost) {
            Brush brush = new Brush(canvas, false);
            brush.oval(3.5f, -12 + bob, 3.8f, 5, 0, CREAM);
            brush.oval(1, -19 + bob, 8, 2.2f, 0.1f, 0xff19b5c9);
            brush.oval(16.3f, -25 + bob, 1.8f, 1.6f, 0, Emblems.INK);
            brush.oval(7, -29 + bob, 1.6f, now.clock % 3.1f > 2.98f ? 0.5f : 2.3f, 0, Emblems.INK);
        }
    }

    /** Draws parts in the body's own space, so that they squash and turn with it. */
    private final class Brush {
        private static final int SIDES = 14;

        private final Canvas canvas;
        private final boolean outline;
        private final float grow;

        Brush(Canvas canvas, boolean outline) {
            this.canvas = canvas;
            this.outline = outline;
            grow = outline ? 1.3f : 0;
        }

        void oval(float x, float y, float halfWidth, float halfHeight, float turn, int color) {
            float[] points = new float[2 * SIDES];
            for (int i = 0; i < SIDES; i++) {
                double u = (halfWidth + grow) * Math.cos(2 * Math.PI * i / SIDES);
                double v = (halfHeight + grow) * Math.sin(2 * Math.PI * i / SIDES);
                points[2 * i] = x + (float) (u * Math.cos(turn) - v * Math.sin(turn));
                points[2 * i + 1] = y + (float) (u * Math.sin(turn) + v * Math.cos(turn));
            }
            canvas.polygon(body.toScene(points), shade(color));
        }

        void ear(float x, float base, float tilt) {
            float half = 4.5f + grow;
            canvas.polygon(
                    body.toScene(x - half, base + 3, x + tilt, base - 10 - 2 * grow, x + half, base + 2), shade(FUR));
            if (!outline && !ghost) {
                canvas.polygon(body.toScene(x - 2, base, x + 0.7f * tilt, base - 6, x + 2, base), 0xff5a2b2b);
            }
        }

        void limb(float x1, float y1, float x2, float y2, int color) {
            float[] ends = body.toScene(x1, y1, x2, y2);
            canvas.line(ends[0], ends[1], ends[2], ends[3], (3.4f + 2 * grow) * body.scaleX(), shade(color));
        }

        private int shade(int color) {
            if (ghost) {
                return outline ? 0x702a62c9 : SPIRIT;
            }
            return outline ? Emblems.INK : color;
        }
    }
}
