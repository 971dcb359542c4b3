package proofplay.view.dusk;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.dusk.Body;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.DuskReplay;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Piece;
import proofplay.rules.dusk.Run;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** Pictures without text: a level's thumbnail, and the end of a run. */
final class Stills {
    private static final int AHEAD = 640;
    private static final int CANDIDATES = 60;

    private Stills() {}

    /** Courses all begin alike, so this shows the runner before the busiest stretch of the first sixty platforms. */
    static void thumbnail(DuskLevel level, Canvas canvas) {
        Course course = level.course();
        Timeline timeline = course.timeline();
        int bestX = 0;
        int bestY = course.startY();
        long most = -1;
        for (Piece ground : course.platforms().stream().limit(CANDIDATES).toList()) {
            int x = Math.max(ground.x(), Math.min(ground.right(), course.finish()) - 40);
            long interest = interest(course, x);
            if (interest > most && ground.kind().isSolidIn(timeline.phase(timeline.tickAt(x)))) {
                most = interest;
                bestX = x;
                bestY = ground.y();
            }
        }
        Moment now = new Moment(timeline, timeline.tickAt(bestX), 0, false);
        Camera camera = Camera.following(canvas, bestX, 0).movedBy(60, 0);
        Landscape.paint(camera, now, level, pickup -> false);
        new Fox(false).paint(camera, now, bestX, bestY, 1.2f, 1);
        Backdrop.mist(camera, now);
    }

    /** The runner where it ends, ringed if it failed, behind a dotted line of the way that it came. */
    static void end(DuskLevel level, DuskReplay replay, Canvas canvas) {
        Run run = replay.run();
        List<Integer> heights = new ArrayList<>(List.of(run.body().y()));
        while (replay.verdict().isEmpty()) {
            replay.step();
            heights.add(run.body().y());
        }
        // A fall is shown at the last moment when the runner can be seen.
        int tick = run.tick();
        while (tick > 0 && heights.get(tick) > (Course.HEIGHT - 16) * Dusk.UNIT && run.fate() == Body.Fate.FELL) {
            tick--;
        }
        Moment now = new Moment(level.course().timeline(), tick, 0, false);
        float x = now.x(tick);
        float y = heights.get(tick) / (float) Dusk.UNIT;
        Camera camera = Camera.following(canvas, x, 0).movedBy(-260, 0);
        Landscape.paint(camera, now, level, run::took);
        Backdrop.mist(camera, now);
        for (int at = tick - 3; at >= 0 && now.x(at) > camera.left(); at -= 3) {
            float chest = (heights.get(at) - Body.HEIGHT / 2f) / Dusk.UNIT;
            camera.circle(now.x(at), chest, 3.4f, Emblems.INK);
            camera.circle(now.x(at), chest, 2.2f, 0xffffffff);
        }
        new Fox(false).paint(camera, now, x, y, 1.2f, 1);
        if (run.fate() != Body.Fate.FINISHED) {
            camera.ring(x - 3, y - 20, 34, 8, 0xffffffff);
            camera.ring(x - 3, y - 20, 34, 4.5f, Palette.ROSE);
        }
    }

    private static long interest(Course course, int x) {
        long interest = course.pickups().stream()
                .filter(pickup -> pickup.x() > x && pickup.x() < x + AHEAD)
                .count();
        for (List<Piece> pieces : List.of(course.platforms(), course.hazards())) {
            for (Piece piece : pieces) {
                if (piece.x() > x && piece.x() < x + AHEAD) {
                    interest += piece.kind() == Kind.PLAIN ? 3 : 5;
                }
            }
        }
        return interest;
    }
}
