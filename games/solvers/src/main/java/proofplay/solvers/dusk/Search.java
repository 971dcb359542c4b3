package proofplay.solvers.dusk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import proofplay.rules.dusk.Body;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.DuskSolution;
import proofplay.rules.dusk.Track;
import proofplay.solvers.Effort;
import proofplay.solvers.dusk.Frontier.Presses;

/**
 * Plays every run of a course at once, a tick at a time. Runs that meet in one state have the same future, so only the
 * best of them is kept: the most points, then the fewest jumps. That makes the result exact.
 */
final class Search {
    /** A point outweighs any number of jumps. */
    private static final long POINT = 1 << 20;

    /** A generous figure for what a state costs in two frontiers, with its presses. */
    private static final int BYTES_PER_STATE = 512;

    /**
     * What a search found.
     *
     * @param best the best win, or if there is none the run that gets furthest
     * @param complete whether every run was followed to its end
     */
    record Result(DuskSolution best, boolean won, boolean complete) {}

    private final DuskLevel level;
    private final Track track;
    private final Body body;
    private Frontier next = new Frontier();
    private @Nullable Presses best;
    private long bestMerit = Long.MIN_VALUE;
    private boolean won;

    private Search(DuskLevel level) {
        this.level = level;
        track = new Track(level.course());
        body = new Body(level.course());
    }

    /** A press in the air does nothing, or only what a press on landing does, so those are left out. */
    static Result all(DuskLevel level, Effort effort) {
        return new Search(level).run(tick -> true, false, effort);
    }

    /** Looks for any win that presses only at the ticks allowed. Here the jump buffer does add ways. */
    static Result restricted(DuskLevel level, IntPredicate allowed, Effort effort) {
        return new Search(level).run(allowed, true, effort);
    }

    private Result run(IntPredicate allowed, boolean restricted, Effort effort) {
        Frontier now = new Frontier();
        now.offer(body.state(), 0, null);
        while (now.size() > 0 && !(restricted && won)) {
            if (effort.isSpent() || now.size() > effort.memoryBytes() / BYTES_PER_STATE) {
                break;
            }
            int tick = track.tick();
            boolean mayPress = allowed.test(tick);
            track.advance();
            for (int i = 0; i < now.size(); i++) {
                body.restore(now.state(i));
                boolean pressMatters = mayPress && (restricted || body.canJump());
                step(false, now.merit(i), now.way(i));
                if (pressMatters) {
                    body.restore(now.state(i));
                    step(true, now.merit(i), new Presses(tick, now.way(i)));
                }
            }
            Frontier spent = now;
            now = next;
            next = spent;
            next.clear();
        }
        List<Integer> inputs = new ArrayList<>();
        for (Presses press = best; press != null; press = press.before()) {
            inputs.add(press.tick());
        }
        Collections.reverse(inputs);
        return new Result(new DuskSolution(inputs), won, now.size() == 0);
    }

    private void step(boolean press, long before, @Nullable Presses way) {
        Body.Fate fate = body.step(track, press);
        long merit = before + body.gained() * POINT - (body.jumped() ? 1 : 0);
        if (fate == Body.Fate.RUNNING) {
            next.offer(body.state(), merit, way);
        } else if (level.isWin(track.tick(), fate)) {
            long total = merit + level.course().timeline().score(track.tick()) * POINT;
            if (!won || total > bestMerit) {
                won = true;
                bestMerit = total;
                best = way;
            }
        } else if (!won) {
            // Ticks only rise, so the latest end is the furthest.
            best = way;
        }
    }
}
