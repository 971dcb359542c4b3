package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.Planet;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** The strip along the bottom: the clock, each team's strength over time, and its satellites and income now. */
final class Standings {
    static final float HEIGHT = 72;

    private static final int MOST_SAMPLES = 48;
    private static final float CHART_WIDTH = 170;
    private static final float ENTRY_WIDTH = 108;

    private final Match match;
    private final Hues hues;
    private final List<int[]> samples = new ArrayList<>();
    private int[] latest;
    private int tick;
    private int interval = 2 * Orbit.TICKS_PER_SECOND;

    Standings(Match match, Hues hues) {
        this.match = match;
        this.hues = hues;
        record();
    }

    /** Call after each tick. A full chart keeps every other sample, so it always spans the whole match. */
    void record() {
        tick = match.tick();
        latest = strengths();
        if (tick % interval != 0) {
            return;
        }
        samples.add(latest);
        if (samples.size() > MOST_SAMPLES) {
            for (int at = 1; at < samples.size(); at++) {
                samples.remove(at);
            }
            interval *= 2;
        }
    }

    /** Draws the strip, with its own parts no further right than {@code right}. */
    void paint(Canvas canvas, float right) {
        float top = canvas.height() - HEIGHT;
        canvas.gradient(0, top, canvas.width(), HEIGHT, 0x9908071a, 0xe608071a);
        canvas.text(clock(tick), 44, top + 27, 20, Canvas.Align.CENTER, Palette.TEXT);
        // TRANSLATORS: under the match's clock; {0} is its time limit, such as 30:00
        canvas.text(
                tr("of {0}", clock(match.level().maxTicks())), 44, top + 49, 12, Canvas.Align.CENTER, Palette.MUTED);
        int teams = match.level().teams().size();
        float left = 88;
        if (right - left >= CHART_WIDTH + ENTRY_WIDTH) {
            chart(canvas, left, top + 8, HEIGHT - 16);
            left += CHART_WIDTH + 20;
        }
        int rows = Math.min(3, (teams + 1) / 2 + (teams < 3 ? 1 : 0));
        for (int team = 0; team < teams; team++) {
            int column = team / rows;
            float x = left + column * ENTRY_WIDTH;
            if (x + ENTRY_WIDTH - 14 <= right) {
                entry(canvas, team, x, top + HEIGHT / 2 + (team % rows - (rows - 1) / 2f) * 20);
            }
        }
    }

    private static String clock(int ticks) {
        int seconds = ticks / Orbit.TICKS_PER_SECOND;
        return seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
    }

    private void entry(Canvas canvas, int team, float x, float y) {
        boolean out = match.isOut(team);
        if (match.level().sideOf(team) == match.level().sideOf(match.level().seat())) {
            canvas.rect(x - 6, y - 9, ENTRY_WIDTH - 8, 18, 9, Palette.fade(hues.of(team), 0.16f));
        }
        hues.emblem(canvas, team, x + 5, y, 5, Palette.fade(hues.of(team), out ? 0.3f : 1));
        if (out) {
            // TRANSLATORS: a team that has lost
            canvas.text(tr("out"), x + 17, y, 13, Canvas.Align.LEFT, Palette.fade(Palette.MUTED, 0.7f));
            return;
        }
        String count = String.valueOf(match.fleet().count(team));
        canvas.text(count, x + 17, y, 14, Canvas.Align.LEFT, Palette.TEXT);
        float after = x + 22 + Math.max(27, canvas.textWidth(count, 14));
        canvas.text("+" + match.income(team), after, y, 12, Canvas.Align.LEFT, Palette.MUTED);
    }

    private void chart(Canvas canvas, float x, float y, float height) {
        canvas.rect(x, y, CHART_WIDTH, height, 8, Palette.fade(Palette.PANEL, 0.75f));
        canvas.text(tr("Strength"), x + 7, y + height - 9, 10, Canvas.Align.LEFT, Palette.fade(Palette.MUTED, 0.7f));
        List<int[]> shown = new ArrayList<>(samples);
        shown.add(latest);
        float most = 1;
        for (int[] sample : shown) {
            for (int strength : sample) {
                most = Math.max(most, strength);
            }
        }
        float perTick = (CHART_WIDTH - 14) / Math.max(tick, 60 * Orbit.TICKS_PER_SECOND);
        float perPoint = (height - 12) / most;
        float floor = y + height - 6;
        for (int team = match.level().teams().size() - 1; team >= 0; team--) {
            for (int at = 1; at < shown.size() && shown.get(at - 1)[team] > 0; at++) {
                canvas.line(
                        x + 7 + (at - 1) * interval * perTick,
                        floor - shown.get(at - 1)[team] * perPoint,
                        x + 7 + Math.min(at * interval, tick) * perTick,
                        floor - shown.get(at)[team] * perPoint,
                        1.6f,
                        hues.of(team));
            }
        }
    }

    /** A team's satellites, with those that its planets have absorbed. */
    private int[] strengths() {
        int[] strengths = new int[match.level().teams().size()];
        for (int team = 0; team < strengths.length; team++) {
            strengths[team] = match.fleet().count(team);
        }
        for (Planet planet : match.planets()) {
            if (planet.owner() != Planet.NOBODY) {
                strengths[planet.owner()] += Orbit.PRICE * (planet.level() - 1) + planet.health() + planet.progress();
            } else if (planet.claimant() != Planet.NOBODY) {
                strengths[planet.claimant()] += planet.progress();
            }
        }
        return strengths;
    }
}
