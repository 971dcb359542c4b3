package proofplay.view.dusk;

import static proofplay.view.dusk.Moment.noise;

import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Kind;
import proofplay.view.Palette;
import proofplay.view.art.Art;

/** The sky with its sun, moon, stars and clouds, and the hills that pass at three depths. */
final class Backdrop {
    private static final float HORIZON = 400;

    private final Camera camera;
    private final Moment now;
    private final float travelled;

    private Backdrop(Camera camera, Moment now) {
        this.camera = camera;
        this.now = now;
        travelled = now.calm ? 0 : camera.left();
    }

    static void paint(Camera camera, Moment now) {
        new Backdrop(camera, now).paint();
    }

    /** Goes over the course, so that what falls is lost in it. */
    static void mist(Camera camera, Moment now) {
        int mist = now.blend(0xffd8f0ee, 0xffb9628a, 0xff100d2b);
        float from = Course.HEIGHT - 28;
        camera.gradient(camera.left(), from, camera.width(), 60, Palette.fade(mist, 0), mist);
        if (camera.bottom() > from + 59) {
            camera.gradient(camera.left(), from + 59, camera.width(), camera.bottom() - from, mist, mist);
        }
    }

    private void paint() {
        int middle = now.blend(0xff93d3f2, 0xffd9609a, 0xff191650);
        int low = now.blend(0xfffff1cf, 0xffffb566, 0xff3d2f80);
        float split = (camera.top() + HORIZON) / 2;
        int high = now.blend(0xff3f93de, 0xff43338c, 0xff090820);
        camera.gradient(camera.left(), camera.top(), camera.width(), split - camera.top() + 1, high, middle);
        camera.gradient(camera.left(), split, camera.width(), HORIZON - split, middle, low);
        boolean painted = camera.art().hasBackground();
        if (painted) {
            int light = now.blend(Art.AS_IS, 0xffe88f9c, 0xff322c6a);
            camera.art().panorama(camera, camera.left(), camera.top(), travelled * 0.12f, light);
        }
        stars();
        luminary();
        if (painted) {
            return;
        }
        clouds();
        ridge(0, 0.06f, 305, 62, 30, now.blend(0xffb5d9ea, 0xffd9799a, 0xff2e266c));
        ridge(1, 0.16f, 372, 30, 18, now.blend(0xff9bcfd6, 0xffb25f94, 0xff241e59));
        int near = now.blend(0xff83c3bd, 0xff874a88, 0xff1a1645);
        pines(near);
        ridge(2, 0.34f, 432, 14, 18, near);
    }

    private void stars() {
        float shine = 2 * now.night - 1 + 0.25f;
        for (int i = 0; shine > 0 && i < 70; i++) {
            float depth = noise(i, 2);
            camera.circle(
                    camera.left() + wrap(noise(i, 1) * camera.width() - travelled * 0.01f, camera.width()),
                    camera.top() + depth * (300 - camera.top()),
                    0.6f + noise(i, 3),
                    Palette.fade(0xffffffff, shine * (1 - 0.6f * depth) * (0.65f + 0.3f * now.wave(0.4f, i))));
        }
    }

    /** The sun or the moon crosses the sky in one day or night, so it is a clock as well. */
    private void luminary() {
        float part = now.calm ? 0.5f : now.progress;
        float x = camera.left() + camera.width() * (0.36f + 0.5f * part);
        float rise = 2 * part - 1;
        // It cannot set behind the hills of a painted background, so there it stays high.
        float y = 70 + (camera.art().hasBackground() ? 90 : 330) * rise * rise * rise * rise;
        if (now.leaving() == Kind.SHADOW) {
            camera.glow(x, y, 170, now.blend(0xa0fff6d0, 0xd0ffb060, 0x40ff7050));
            camera.circle(x, y, 32, now.blend(0xfffffbe6, 0xffffdf94, 0xffff9a62));
        } else {
            camera.glow(x, y, 120, 0x60aab4ff);
            Emblems.moon(camera, x, y, 27, Emblems.MOON);
        }
    }

    private void clouds() {
        int color = now.blend(0xffe3f3fc, 0xfff29aa6, 0xff262162);
        float span = camera.width() + 400;
        for (int i = 0; i < 5; i++) {
            float size = 0.6f + 0.6f * noise(i, 5);
            float drift = travelled * 0.035f * size + now.clock * 3;
            float x = camera.left() - 250 + wrap((i + 0.5f * noise(i, 6)) * span / 5 - drift, span);
            float y = 40 + 150 * noise(i, 7);
            camera.rect(x, y, 150 * size, 18 * size, 9 * size, color);
            camera.rect(x + 26 * size, y - 13 * size, 84 * size, 26 * size, 13 * size, color);
            camera.circle(x + 74 * size, y - 9 * size, 19 * size, color);
        }
    }

    private void ridge(int layer, float pace, float level, float swell, float step, int color) {
        float shift = travelled * pace;
        int first = (int) Math.floor(shift / step) - 1;
        int count = (int) (camera.width() / step) + 4;
        float[] outline = new float[2 * count + 4];
        for (int i = 0; i < count; i++) {
            outline[2 * i] = camera.left() + (first + i) * step - shift;
            outline[2 * i + 1] = level - swell * height(layer, (first + i) * step);
        }
        // A far ridge need only reach down behind the next.
        float foot = layer == 2 ? camera.bottom() + 2 : level + 100;
        outline[2 * count] = outline[2 * count - 2];
        outline[2 * count + 1] = foot;
        outline[2 * count + 2] = outline[0];
        outline[2 * count + 3] = foot;
        camera.polygon(outline, color);
    }

    /** From -1 to 1. The furthest ridge has peaks, and the others roll. */
    private static float height(int layer, float x) {
        double broad = Math.sin(x / 131.0 + 2 * layer);
        double fine = Math.sin(x / 53.0 + 5 * layer);
        return (float) (layer == 0 ? 1 - 1.3 * Math.abs(broad) - 0.6 * Math.abs(fine) : 0.7 * broad + 0.3 * fine);
    }

    private void pines(int color) {
        float shift = travelled * 0.34f;
        for (int i = (int) Math.floor(shift / 26) - 1; i * 26 < shift + camera.width() + 26; i++) {
            if (noise(i / 4, 8) * noise(i, 9) > 0.22f) {
                float x = camera.left() + i * 26 - shift;
                float y = 436 - 14 * height(2, i * 26);
                float h = 26 + 24 * noise(i, 10);
                float w = h * 0.3f;
                camera.polygon(
                        new float[] {
                            x,
                            y - h,
                            x + 0.7f * w,
                            y - h / 2,
                            x + 0.35f * w,
                            y - h / 2,
                            x + w,
                            y,
                            x - w,
                            y,
                            x - 0.35f * w,
                            y - h / 2,
                            x - 0.7f * w,
                            y - h / 2
                        },
                        color);
            }
        }
    }

    private static float wrap(float value, float span) {
        return value - span * (float) Math.floor(value / span);
    }
}
