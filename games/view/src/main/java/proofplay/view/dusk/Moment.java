package proofplay.view.dusk;

import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Palette;

/** The time of day at a tick, as the picture needs it. */
final class Moment {
    final Timeline timeline;
    final int tick;
    final Phase phase;

    /** Seconds for ornaments to move by. It stands still when motion is reduced. */
    final float clock;

    final boolean calm;

    /** From 0 by day to 1 by night, passing through sunset or dawn from the warning to the end of a transition. */
    final float night;

    /** How much of the warning and the transition together has passed, from 0 to 1; 0 outside them. */
    final float change;

    /** How much of this day or night has passed, with its closing transition. */
    final float progress;

    Moment(Timeline timeline, int tick, float clock, boolean calm) {
        this.timeline = timeline;
        this.tick = tick;
        this.clock = calm ? 0 : clock;
        this.calm = calm;
        phase = timeline.phase(tick);
        int turn = phase.isTransition() ? timeline.phaseStart(tick) : timeline.phaseEnd(tick);
        int begun = timeline.phaseStart(turn - 1);
        progress = (tick - begun) / (float) (turn + Timeline.TRANSITION_TICKS - begun);
        change = Math.max(
                0,
                (tick - turn + Timeline.WARNING_TICKS) / (float) (Timeline.WARNING_TICKS + Timeline.TRANSITION_TICKS));
        // The warning only warms the sky; the transition turns it.
        float turned = phase.isTransition() ? 0.5f + 0.5f * (tick - turn) / Timeline.TRANSITION_TICKS : change * 0.75f;
        night = leaving() == Kind.SHADOW ? turned : 1 - turned;
    }

    /** The kind that is the next to go. */
    Kind leaving() {
        return phase == Phase.DAY || phase == Phase.TO_NIGHT ? Kind.SHADOW : Kind.LIGHT;
    }

    /** The colour for now, from those for noon, twilight and midnight. */
    int blend(int day, int twilight, int dark) {
        return night < 0.5f ? Palette.mix(day, twilight, 2 * night) : Palette.mix(twilight, dark, 2 * night - 1);
    }

    /** From -1 to 1 and back, so many times a second. */
    float wave(float hertz, float offset) {
        return (float) Math.sin(2 * Math.PI * hertz * clock + offset);
    }

    /** The runner's x in pixels at any tick. */
    float x(int at) {
        return timeline.x(at) / (float) Dusk.UNIT;
    }

    /** A fixed number from 0 to 1 for each pair of numbers, to scatter ornaments by. */
    static float noise(int index, int salt) {
        int mixed = (index * 0x2545f491) ^ (salt * 0x61c88647);
        mixed = (mixed ^ (mixed >>> 15)) * 0x45d9f3b;
        return ((mixed ^ (mixed >>> 13)) & 0xffff) / 65535f;
    }
}
