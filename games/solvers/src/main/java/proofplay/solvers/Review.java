package proofplay.solvers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Medal;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;

/**
 * What an author wants to know before publishing.
 *
 * @param shortcut whether the outcome's solution is the solver's, and beats the author's own win
 * @param unneeded the names of parts that the level is proved to be winnable without
 * @param report a table for the level's page
 */
public record Review(
        Outcome outcome,
        boolean shortcut,
        List<String> unneeded,
        @Nullable Report report) {
    public Review {
        unneeded = List.copyOf(unneeded);
    }

    /** Sets what a solver found beside the author's solution. The author's win stands in where the solver has none as good. */
    public static Review of(Solver solver, Level level, Outcome found, @Nullable Solution own) {
        if (own == null || !(level.verify(own, Budget.standard()) instanceof Verdict.Solved win)) {
            return new Review(found, false, List.of(), null);
        }
        if (found instanceof Outcome.Solved best
                && Medal.meets(level.game(), best.metrics(), solver.par(win.metrics()))) {
            boolean shortcut = !Medal.meets(level.game(), win.metrics(), solver.par(best.metrics()));
            return new Review(best, shortcut, List.of(), null);
        }
        return new Review(new Outcome.Solved(own, win.metrics(), false), false, List.of(), null);
    }

    public Review withUnneeded(List<String> parts) {
        return new Review(outcome, shortcut, parts, report);
    }

    public Review withReport(Report table) {
        return new Review(outcome, shortcut, unneeded, table);
    }
}
