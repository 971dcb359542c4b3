package proofplay.view.dusk;

import java.util.Arrays;
import proofplay.rules.Solution;
import proofplay.rules.dusk.Body;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.DuskReplay;
import proofplay.rules.dusk.Run;
import proofplay.view.Palette;

/** The way that a runner has gone, as dots. */
final class Trail {
    /** Ticks from one dot to the next. */
    private static final int SPACING = 3;

    /** The feet's x and y at each tick, in pixels. */
    private float[] places = new float[256];

    private int count;
    private Body.Fate fate = Body.Fate.RUNNING;

    static Trail of(DuskLevel level, Solution solution) {
        Trail trail = new Trail();
        DuskReplay replay = level.replay(solution);
        trail.add(level, replay.run());
        while (replay.verdict().isEmpty()) {
            replay.step();
            trail.add(level, replay.run());
        }
        return trail;
    }

    /** One jump from a place, until the runner lands or is lost. */
    static Trail ofJump(DuskLevel level, int x, int y) {
        Trail trail = new Trail();
        Run run = new Run(level, x, y);
        trail.add(level, run);
        do {
            run.step(trail.count == 1);
            trail.add(level, run);
        } while (!run.isOver() && !run.body().grounded());
        return trail;
    }

    /** Notes where the run is now. */
    void add(DuskLevel level, Run run) {
        if (2 * count == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
        }
        places[2 * count] = level.course().timeline().x(run.tick()) / (float) Dusk.UNIT;
        places[2 * count++ + 1] = run.body().y() / (float) Dusk.UNIT;
        fate = run.fate();
    }

    boolean failed() {
        return fate == Body.Fate.FELL || fate == Body.Fate.HIT;
    }

    float endX() {
        return places[2 * count - 2];
    }

    /** A fall ends where it leaves the course. */
    float endY() {
        return Math.min(Course.HEIGHT - 10, places[2 * count - 1]);
    }

    /** A run that failed ends in a cross. */
    void paint(Camera camera, int color) {
        for (int at = 0; at < 2 * count && places[at] < camera.right(); at += 2 * SPACING) {
            if (places[at] > camera.left()) {
                camera.circle(places[at], places[at + 1] - 3, 3.2f, Palette.fade(Emblems.INK, 0.7f));
                camera.circle(places[at], places[at + 1] - 3, 2.1f, color);
            }
        }
        for (int pass = 0; pass < 2 && failed(); pass++) {
            for (int slope = -8; slope <= 8; slope += 16) {
                camera.line(
                        endX() - 8,
                        endY() - 10 - slope,
                        endX() + 8,
                        endY() - 10 + slope,
                        pass == 0 ? 7 : 3.5f,
                        pass == 0 ? Emblems.INK : color);
            }
        }
    }
}
