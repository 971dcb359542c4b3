package proofplay.solvers;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;

/** What a solver found. It claims only what it has proved. */
public sealed interface Outcome {
    /**
     * A win, with the metrics that the ordinary rules give it.
     *
     * @throws IllegalStateException if the rules do not call it a win, which is a fault of the solver
     */
    static Solved checked(Level level, Solution solution, boolean optimal) {
        Verdict verdict = level.verify(solution, Budget.standard());
        if (verdict instanceof Verdict.Solved solved) {
            return new Solved(solution, solved.metrics(), optimal);
        }
        throw new IllegalStateException("The solver's solution does not win: " + verdict.toTree());
    }

    /**
     * A win; make one with {@link #checked}.
     *
     * @param optimal whether it is proved that no win has a better {@link Solver#par}
     */
    record Solved(Solution solution, Map<String, Long> metrics, boolean optimal) implements Outcome {}

    /**
     * A proof that nothing wins.
     *
     * @param reason whole sentences for the level's author
     * @param attempt the play that comes closest, whose last frame shows where it fails
     */
    record Unsolvable(String reason, @Nullable Solution attempt) implements Outcome {}

    /**
     * Neither a win nor a proof: the effort ran out, or a bot lost.
     *
     * @param reason whole sentences for the level's author
     */
    record Unknown(String reason) implements Outcome {}
}
