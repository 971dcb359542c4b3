package proofplay.view.orbit;

import java.util.Arrays;
import proofplay.rules.orbit.Fleet;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.swarm.Fixed;
import proofplay.rules.orbit.swarm.Swarm;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** Draws the satellites, in a few bulk calls for each team. */
final class SwarmPainter {
    /** Above this many, halos and tails would only blur together, and would cost frames. */
    private static final int CROWD = 4000;

    private static final int TAIL = 3;

    private final Match match;
    private final Projection camera;
    private final Hues hues;
    private final Dots[] plain;
    private final Dots[] selected;
    private final Dots[] tails;

    /** Points on their way to one bulk call. */
    private static final class Dots {
        float[] points = new float[256];
        int count;

        void add(float x, float y) {
            if (2 * count == points.length) {
                points = Arrays.copyOf(points, 2 * points.length);
            }
            points[2 * count] = x;
            points[2 * count++ + 1] = y;
        }

        void paint(Canvas canvas, float radius, int color) {
            if (count > 0) {
                canvas.particles(points, count, radius, color);
            }
        }
    }

    SwarmPainter(Match match, Projection camera, Hues hues) {
        this.match = match;
        this.camera = camera;
        this.hues = hues;
        int teams = match.level().teams().size();
        plain = dots(teams);
        selected = dots(teams);
        tails = dots(teams * TAIL);
    }

    /** {@code phase} is how far along its latest move each satellite is drawn. */
    void paint(Canvas canvas, float phase) {
        boolean ornate = match.swarm().size() <= CROWD;
        gather(canvas, phase, ornate);
        float radius = Camera.clamp(1.0f + 1.3f * camera.scale(), 1.2f, 3.6f);
        for (int team = 0; team < plain.length; team++) {
            int color = hues.of(team);
            for (int link = 0; link < TAIL; link++) {
                tails[team * TAIL + link].paint(
                        canvas, radius * (0.85f - 0.12f * link), Palette.fade(color, 0.5f - 0.15f * link));
            }
            if (ornate) {
                plain[team].paint(canvas, radius * 2.5f, Palette.fade(color, 0.12f));
            }
            plain[team].paint(canvas, radius, Palette.mix(color, Hues.WHITE, 0.15f));
            selected[team].paint(canvas, radius * 2.3f, Palette.fade(color, 0.55f));
            selected[team].paint(canvas, radius * 1.1f, Hues.WHITE);
        }
    }

    private void gather(Canvas canvas, float phase, boolean withTails) {
        for (Dots[] group : new Dots[][] {plain, selected, tails}) {
            for (Dots dots : group) {
                dots.count = 0;
            }
        }
        Swarm swarm = match.swarm();
        Fleet fleet = match.fleet();
        float scale = camera.scale() / Fixed.UNIT;
        float originX = camera.screenX(0);
        float originY = camera.screenY(0);
        float right = canvas.width() + 8;
        float bottom = canvas.height() + 8;
        for (int i = 0; i < swarm.size(); i++) {
            float stepX = (swarm.x(i) - swarm.lastX(i)) * scale;
            float stepY = (swarm.y(i) - swarm.lastY(i)) * scale;
            float x = originX + swarm.lastX(i) * scale + stepX * phase;
            float y = originY + swarm.lastY(i) * scale + stepY * phase;
            if (x < -8 || y < -8 || x > right || y > bottom) {
                continue;
            }
            int team = fleet.teamOf(i);
            (fleet.isSelected(i) ? selected : plain)[team].add(x, y);
            for (int link = 0; link < TAIL && withTails && swarm.flightLeft(i) >= 0; link++) {
                tails[team * TAIL + link].add(x - stepX * 1.5f * (link + 1), y - stepY * 1.5f * (link + 1));
            }
        }
    }

    private static Dots[] dots(int count) {
        Dots[] all = new Dots[count];
        for (int i = 0; i < count; i++) {
            all[i] = new Dots();
        }
        return all;
    }
}
