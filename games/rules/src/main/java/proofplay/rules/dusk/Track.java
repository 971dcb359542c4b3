package proofplay.rules.dusk;

import java.util.ArrayList;
import java.util.List;

/** One tick of a course as any runner meets it: the x, the phase, and the few pieces within reach. */
public final class Track {
    /** No more pick-ups than this are ever within reach at once, so a byte tells which of them a runner has. */
    static final int MAX_NEAR_PICKUPS = 8;

    final Near platforms;
    final Near hazards;
    final List<Pickup> pickups;
    int x;
    Phase phase;

    /** The pick-ups within reach, as a range of indexes. */
    int firstPickup;

    int endPickup;

    /** The {@link #bit bits} of the pick-ups that fell behind in the last tick. */
    int passed;

    private final Timeline timeline;
    private int tick;
    private int phaseEnd;

    public Track(Course course) {
        this(course, 0);
    }

    /** Begins at a later tick. */
    Track(Course course, int tick) {
        this.tick = tick;
        timeline = course.timeline();
        platforms = new Near(course.platforms());
        hazards = new Near(course.hazards());
        pickups = course.pickups();
        phase = timeline.phase(tick);
        phaseEnd = timeline.phaseEnd(tick);
    }

    static int bit(int pickup) {
        return 1 << (pickup % MAX_NEAR_PICKUPS);
    }

    public int tick() {
        return tick;
    }

    public boolean atFinish() {
        return tick >= timeline.lastTick();
    }

    /** Moves on a tick, after which each runner takes its {@link Body#step}. */
    public void advance() {
        x = timeline.x(++tick);
        if (tick == phaseEnd) {
            phase = phase.next();
            phaseEnd = timeline.phaseEnd(tick);
        }
        platforms.moveTo(x);
        hazards.moveTo(x);
        while (endPickup < pickups.size() && pickups.get(endPickup).x() * Dusk.UNIT <= x + Body.REACH_X) {
            endPickup++;
        }
        passed = 0;
        while (firstPickup < endPickup && pickups.get(firstPickup).x() * Dusk.UNIT < x - Body.REACH_X) {
            passed |= bit(firstPickup++);
        }
    }

    /** The work of one runner's step here. */
    int work() {
        return 1 + platforms.pieces.size() + hazards.pieces.size() + endPickup - firstPickup;
    }

    /** The pieces of a list that the runner's body is above, below or in. */
    static final class Near {
        final List<Piece> pieces = new ArrayList<>();
        private final List<Piece> all;
        private int next;

        Near(List<Piece> all) {
            this.all = all;
        }

        void moveTo(int x) {
            while (next < all.size() && all.get(next).x() * Dusk.UNIT < x + Body.HALF_WIDTH) {
                pieces.add(all.get(next++));
            }
            for (int i = pieces.size() - 1; i >= 0; i--) {
                if (pieces.get(i).right() * Dusk.UNIT <= x - Body.HALF_WIDTH) {
                    pieces.remove(i);
                }
            }
        }
    }
}
