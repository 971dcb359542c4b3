package proofplay.view.orbit;

import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Preferences;

/** Each team's colour and emblem. The first player is always the first colour, and allies take the cool ones. */
final class Hues {
    static final int NEUTRAL = 0xff8582ad;
    static final int WHITE = 0xffffffff;

    private static final int[] USUAL = {
        Palette.CYAN, Palette.ROSE, Palette.AMBER, 0xffb583ff, 0xffff8a47, 0xffe9e4f5, 0xff5b8cff, 0xff7be382
    };

    /** After Okabe and Ito, lightened for a dark sky. */
    private static final int[] DISTINCT = {
        0xff56b4e9, 0xffff7a1f, 0xfff0e442, 0xffe08fbd, 0xffc9a15e, 0xffffffff, 0xff3f74ff, 0xff12c495
    };

    private final Preferences preferences;
    private final int[] places;

    Hues(OrbitLevel level, Preferences preferences) {
        this.preferences = preferences;
        places = new int[level.teams().size()];
        int rival = 1;
        int ally = USUAL.length - 1;
        for (int team = 0; team < places.length; team++) {
            if (team != level.seat()) {
                places[team] = level.sideOf(team) == level.sideOf(level.seat()) ? ally-- : rival++;
            }
        }
    }

    int of(int team) {
        if (team == Planet.NOBODY) {
            return NEUTRAL;
        }
        return (preferences.colorBlind() ? DISTINCT : USUAL)[places[team]];
    }

    boolean needsEmblems() {
        return preferences.colorBlind();
    }

    /** A shape of the team's own: a disc, then polygons and stars. */
    void emblem(Canvas canvas, int team, float x, float y, float radius, int color) {
        int place = places[team];
        if (place == 0) {
            canvas.circle(x, y, radius * 0.85f, color);
            return;
        }
        boolean star = place > 3;
        int corners = star ? 2 * (place - 1) : place + 2;
        float[] points = new float[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * corner / corners;
            float out = star && corner % 2 == 1 ? radius * 0.42f : radius * 1.15f;
            points[2 * corner] = x + out * (float) Math.sin(angle);
            points[2 * corner + 1] = y - out * (float) Math.cos(angle);
        }
        canvas.polygon(points, color);
    }
}
