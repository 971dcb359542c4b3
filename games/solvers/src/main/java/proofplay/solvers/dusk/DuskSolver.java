package proofplay.solvers.dusk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Budget;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Tier;
import proofplay.rules.dusk.Timeline;
import proofplay.solvers.Effort;
import proofplay.solvers.Generator;
import proofplay.solvers.Outcome;
import proofplay.solvers.Report;
import proofplay.solvers.Review;
import proofplay.solvers.Solver;

/** Finds a course's highest score, or proves it impassable and gives the run that gets furthest. */
public final class DuskSolver implements Solver {
    /** Leeway is measured up to this many ticks. */
    static final int AMPLE_LEEWAY = 24;

    @Override
    public Game game() {
        return Dusk.GAME;
    }

    @Override
    public Outcome solve(Level level, Effort effort) {
        effort.progress("Following every run");
        Search.Result result = Search.all((DuskLevel) level, effort);
        if (result.won()) {
            return Outcome.checked(level, result.best(), result.complete());
        }
        if (result.complete() && level.verify(result.best(), Budget.standard()) instanceof Verdict.Unsolved end) {
            return new Outcome.Unsolvable(
                    "No run reaches the finish. This is how the furthest one ends: " + end.message(), result.best());
        }
        return new Outcome.Unknown("The search ran out of time or memory before it reached the finish.");
    }

    /** Nearly every author's run misses a pick-up, so a better one is no shortcut. */
    @Override
    public Review review(Level level, @Nullable Solution own, Effort effort) {
        Outcome outcome = Review.of(this, level, solve(level, effort), own).outcome();
        DuskLevel dusk = (DuskLevel) level;
        return new Review(
                outcome,
                false,
                List.of(),
                outcome instanceof Outcome.Solved win && !dusk.isEndless() ? report(dusk, win, effort) : null);
    }

    /** The endless course of the seed. The difficulty sets the tier that a run must reach to count. */
    @Override
    public Optional<Generator> generator() {
        return Optional.of((seed, difficulty, effort) -> {
            if (difficulty < Generator.EASIEST || difficulty > Generator.HARDEST) {
                throw new IllegalArgumentException("A difficulty is from 1 to 5, not " + difficulty + ".");
            }
            DuskLevel level = Dusk.endless((int) (seed & Integer.MAX_VALUE), Tier.ALL.get(difficulty));
            return solve(level, effort) instanceof Outcome.Solved win && win.optimal()
                    ? Optional.of(new Generator.Generated(level, win))
                    : Optional.empty();
        });
    }

    /**
     * The most ticks, up to {@link #AMPLE_LEEWAY}, for which a player who can press only that often can win, however
     * their beat is offset. Empty if the effort runs out.
     */
    static OptionalInt leeway(DuskLevel level, Effort effort) {
        int beat = AMPLE_LEEWAY;
        for (int offset = 0; offset < beat && beat > 1; offset++) {
            int every = beat;
            int first = offset;
            Search.Result result = Search.restricted(level, tick -> tick % every == first, effort);
            if (!result.won()) {
                if (!result.complete()) {
                    return OptionalInt.empty();
                }
                beat--;
                offset = -1;
            }
        }
        return OptionalInt.of(beat);
    }

    private static Report report(DuskLevel level, Outcome.Solved win, Effort effort) {
        Timeline timeline = level.course().timeline();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Length", Math.round(timeline.lastTick() / (float) Dusk.TICKS_PER_SECOND) + " s"));
        if (win.optimal()) {
            int all = level.course().pickups().stream()
                    .mapToInt(pickup -> pickup.prize().points())
                    .sum();
            long taken = win.metrics().getOrDefault("score", 0L) - timeline.score(timeline.lastTick());
            rows.add(List.of("Pick-up points that one run can take", taken + " of " + all));
        }
        effort.progress("Measuring the leeway");
        leeway(level, effort)
                .ifPresent(ticks -> rows.add(List.of(
                        "Leeway in timing",
                        ticks * 1000 / Dusk.TICKS_PER_SECOND + (ticks == AMPLE_LEEWAY ? " ms or more" : " ms"))));
        return new Report("The course", List.of("Measure", "Value"), rows);
    }
}
