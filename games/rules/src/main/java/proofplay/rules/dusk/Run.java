package proofplay.rules.dusk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proofplay.rules.StateHash;
import proofplay.rules.Verdict;

/** One attempt at a level, played a tick at a time, which keeps its own presses. */
public final class Run {
    private final DuskLevel level;
    private final Track track;
    private final Body body;
    private final BitSet taken = new BitSet();
    private final List<Integer> presses = new ArrayList<>();
    private Body.Fate fate = Body.Fate.RUNNING;
    private int bonus;
    private int jumps;

    public Run(DuskLevel level) {
        this(level, 0, level.course().startY());
    }

    /** Begins with the feet at any place before the finish, in pixels, to try a stretch out. Its presses are no solution. */
    public Run(DuskLevel level, int x, int y) {
        this.level = level;
        track = new Track(level.course(), level.course().timeline().tickAt(x));
        body = new Body(y);
    }

    /** Plays one tick, unless the run is over, and returns the work that it took. */
    public int step(boolean press) {
        if (isOver()) {
            return 1;
        }
        if (press) {
            presses.add(tick());
        }
        track.advance();
        fate = body.step(track, press);
        jumps += body.jumped() ? 1 : 0;
        bonus += body.gained();
        for (int i = track.firstPickup; body.gained() > 0 && i < track.endPickup; i++) {
            taken.set(i, body.has(i));
        }
        return track.work();
    }

    public int tick() {
        return track.tick();
    }

    /** The runner, to be read and not stepped. */
    public Body body() {
        return body;
    }

    public Body.Fate fate() {
        return fate;
    }

    public boolean isOver() {
        return fate != Body.Fate.RUNNING;
    }

    /** Whether the pick-up at this index of the course's list was taken. */
    public boolean took(int pickup) {
        return taken.get(pickup);
    }

    /** The points of the pick-ups taken. */
    public int bonus() {
        return bonus;
    }

    /** The running score and the bonus together. */
    public int score() {
        return level.course().timeline().score(tick()) + bonus;
    }

    public Map<String, Long> metrics() {
        Map<String, Long> metrics = new LinkedHashMap<>();
        metrics.put("score", (long) score());
        metrics.put("jumps", (long) jumps);
        return metrics;
    }

    /** The presses so far. */
    public DuskSolution solution() {
        return new DuskSolution(presses);
    }

    /** What the run comes to, once it is over. */
    public Verdict verdict() {
        if (level.isWin(tick(), fate)) {
            return new Verdict.Solved(metrics());
        }
        int x = track.x / Dusk.UNIT;
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("cause", fate == Body.Fate.HIT ? "hazard" : "fall");
        details.put("tick", tick());
        details.put("x", x);
        return new Verdict.Unsolved(
                "The runner " + (fate == Body.Fate.HIT ? "hits a hazard" : "falls") + " at x = " + x + ", at tick "
                        + tick() + "; the " + (level.isEndless() ? "goal" : "finish") + " is at x = " + level.goalX()
                        + ".",
                details);
    }

    public long stateHash() {
        StateHash hash = new StateHash();
        hash.add(tick());
        hash.add(track.x);
        hash.add(track.phase.word().hashCode());
        hash.add(body.state());
        hash.add(bonus);
        hash.add(jumps);
        return hash.value();
    }
}
