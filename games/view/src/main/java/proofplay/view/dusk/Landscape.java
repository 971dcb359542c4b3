package proofplay.view.dusk;

import java.util.List;
import java.util.function.IntPredicate;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Pickup;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Palette;

/** Draws a level without its runners: the backdrop, the veils where day and night change, the gates and the pieces. */
final class Landscape {
    private final Camera camera;
    private final Moment now;

    private Landscape(Camera camera, Moment now) {
        this.camera = camera;
        this.now = now;
    }

    /** {@code taken} says which pick-ups are gone, by their index. */
    static void paint(Camera camera, Moment now, DuskLevel level, IntPredicate taken) {
        Landscape landscape = new Landscape(camera, now);
        Backdrop.paint(camera, now);
        landscape.veils();
        if (level.isEndless()) {
            landscape.gate(level.goalX(), 0.45f);
        }
        landscape.gate(level.course().finish(), 1);
        new Terrain(camera, now).paint(level.course());
        List<Pickup> pickups = level.course().pickups();
        for (int i = 0; i < pickups.size(); i++) {
            if (camera.shows(pickups.get(i).x(), pickups.get(i).x()) && !taken.test(i)) {
                pickup(camera, now, pickups.get(i));
            }
        }
    }

    /** A transition happens over a known stretch of the course, which is shown as a veil to run through. */
    private void veils() {
        Timeline timeline = now.timeline;
        int tick = timeline.phaseStart(timeline.tickAt(Math.max(0, (int) camera.left())));
        for (; tick < timeline.lastTick() && now.x(tick) < camera.right() + 20; tick = timeline.phaseEnd(tick)) {
            if (timeline.phase(tick).isTransition()) {
                veil(now.x(tick), now.x(timeline.phaseEnd(tick)), timeline.phase(tick) == Phase.TO_NIGHT);
            }
        }
    }

    private void veil(float from, float to, boolean toNight) {
        int color = toNight ? 0xff3a2a8f : 0xffffdf8a;
        float top = 40;
        int strips = 10;
        for (int i = 0; i < strips; i++) {
            float x = from + (to - from) * i / strips;
            int tint = Palette.fade(color, 0.035f);
            camera.gradient(x, top, to - x, 90, Palette.fade(color, 0), tint);
            camera.gradient(x, top + 90, to - x, Course.HEIGHT - top - 60, tint, tint);
        }
        camera.gradient(
                to - 1, top + 16, 2, Course.HEIGHT - top, Palette.fade(color, 0.9f), Palette.fade(color, 0.35f));
        camera.circle(to, top + 16, 16, toNight ? color : 0xff8a4d1f);
        if (toNight) {
            Emblems.moon(camera, to, top + 16, 10, Emblems.MOON);
        } else {
            Emblems.sun(camera, to, top + 16, 12);
        }
    }

    /** A chequered ribbon of light. */
    private void gate(float x, float opacity) {
        if (!camera.shows(x - 150, x + 150)) {
            return;
        }
        camera.glow(x, Course.HEIGHT / 2f, 210, Palette.fade(0x90fff3c4, opacity));
        for (int row = 0; row * 12 < Course.HEIGHT + 24; row++) {
            float sway = 3 * now.wave(0.5f, -row * 0.3f);
            float fade = opacity * Math.min(1, (row + 1) / 8f);
            for (int column = 0; column < 2; column++) {
                int color = (row + column) % 2 == 0 ? 0xffffffff : Emblems.INK;
                camera.rect(x + sway + 12 * column - 12, row * 12, 12, 12, 1, Palette.fade(color, fade));
            }
        }
    }

    static void pickup(Camera camera, Moment now, Pickup pickup) {
        float x = pickup.x();
        float y = pickup.y() + 2.5f * now.wave(0.7f, x / 40);
        if (pickup.prize() == Pickup.Prize.STAR) {
            float turn = 0.25f * now.wave(0.4f, x);
            camera.glow(x, y, 42, 0xb0fff0a0);
            Emblems.star(camera, x, y, 17, 5, turn, 0xffc76a12);
            Emblems.star(camera, x, y, 13, 5, turn, 0xffffe57a);
        } else {
            camera.glow(x, y, 20, Palette.fade(Emblems.SPARK, 0.7f));
            Emblems.star(camera, x, y, 10.5f, 4, 0, 0xff1479b8);
            Emblems.star(camera, x, y, 7, 4, 0, 0xffe6feff);
        }
    }
}
