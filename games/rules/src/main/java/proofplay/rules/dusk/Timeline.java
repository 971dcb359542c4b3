package proofplay.rules.dusk;

import java.util.Arrays;
import java.util.List;

/**
 * Where the runner is, and what time of day it is, at every tick of a course. No input changes either: the running
 * score counts distance alone, and pick-ups are added only at the end.
 */
public final class Timeline {
    public static final int TRANSITION_TICKS = 30;

    /** How long before a transition it is signalled. */
    public static final int WARNING_TICKS = 60;

    public static final int PIXELS_PER_POINT = 10;

    private final List<Tier> tiers;
    private final int[] tierTicks;
    private final int[] tierXs;
    private final Phase[] cycle;

    /** The first tick of each phase, to well past the finish. */
    private final int[] changes;

    private final int lastTick;

    /** Takes the tiers to go through as the score reaches each, of which the first holds from the start. */
    public Timeline(List<Tier> tiers, Phase begins, int finish) {
        this.tiers = tiers;
        tierTicks = new int[tiers.size()];
        tierXs = new int[tiers.size()];
        for (int i = 1; i < tiers.size(); i++) {
            int speed = tiers.get(i - 1).speed();
            int ticks = ticksFor(tiers.get(i).fromScore() * PIXELS_PER_POINT * Dusk.UNIT - tierXs[i - 1], speed);
            tierTicks[i] = tierTicks[i - 1] + ticks;
            tierXs[i] = tierXs[i - 1] + ticks * speed;
        }
        lastTick = tickAt(finish);
        cycle = new Phase[] {
            begins, begins.next(), begins.next().next(), begins.next().next().next()
        };
        int horizon = lastTick + 4 * Tier.TUTORIAL.phaseTicks();
        int[] starts = new int[2 * (horizon / Tier.LEGEND.phaseTicks() + 2)];
        int count = 1;
        for (int tick = 0; tick <= horizon; count++) {
            tick += count % 2 == 0 ? TRANSITION_TICKS : tier(tick).phaseTicks();
            starts[count] = tick;
        }
        changes = Arrays.copyOf(starts, count);
    }

    /** The tick at which the runner reaches the finish. */
    public int lastTick() {
        return lastTick;
    }

    /** The runner's x, in tenths of a pixel. */
    public int x(int tick) {
        int stretch = stretch(tick);
        return tierXs[stretch]
                + (tick - tierTicks[stretch]) * tiers.get(stretch).speed();
    }

    /** The first tick at which the runner has reached an x in pixels. */
    public int tickAt(int pixels) {
        int stretch = tiers.size() - 1;
        while (stretch > 0 && tierXs[stretch] > pixels * Dusk.UNIT) {
            stretch--;
        }
        return tierTicks[stretch]
                + ticksFor(
                        pixels * Dusk.UNIT - tierXs[stretch], tiers.get(stretch).speed());
    }

    /** The running score, which leaves out pick-ups. */
    public int score(int tick) {
        return x(tick) / (PIXELS_PER_POINT * Dusk.UNIT);
    }

    public Tier tier(int tick) {
        return tiers.get(stretch(tick));
    }

    public List<Tier> tiers() {
        return tiers;
    }

    /** Whether the score raises the tier. */
    public boolean rises() {
        return tiers.size() > 1;
    }

    public Phase phase(int tick) {
        return cycle[span(tick) % cycle.length];
    }

    /** The first tick of the phase that a tick is in. */
    public int phaseStart(int tick) {
        return changes[span(tick)];
    }

    /** The first tick of the next phase. */
    public int phaseEnd(int tick) {
        return changes[span(tick) + 1];
    }

    private int span(int tick) {
        int found = Arrays.binarySearch(changes, tick);
        return Math.max(0, Math.min(changes.length - 2, found >= 0 ? found : -found - 2));
    }

    private int stretch(int tick) {
        int stretch = tierTicks.length - 1;
        while (stretch > 0 && tierTicks[stretch] > tick) {
            stretch--;
        }
        return stretch;
    }

    private static int ticksFor(int distance, int speed) {
        return (distance + speed - 1) / speed;
    }
}
