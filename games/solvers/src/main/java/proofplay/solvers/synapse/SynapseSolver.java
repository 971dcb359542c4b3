package proofplay.solvers.synapse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Synapse;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.solvers.Effort;
import proofplay.solvers.Generator;
import proofplay.solvers.Hinter;
import proofplay.solvers.Outcome;
import proofplay.solvers.Review;
import proofplay.solvers.Solver;

/** The exact solver. Par is the fewest moves, and among those the fewest links. */
public final class SynapseSolver implements Solver {
    /** Conflicts for each side question: a plain solve only glances at them, and a review looks harder. */
    private static final long GLANCE = 2000;

    private static final long SCRUTINY = 100_000;

    @Override
    public Game game() {
        return Synapse.GAME;
    }

    @Override
    public Outcome solve(Level level, Effort effort) {
        return solve((SynapseLevel) level, GLANCE, effort);
    }

    @Override
    public Review review(Level level, @Nullable Solution own, Effort effort) {
        SynapseLevel board = (SynapseLevel) level;
        Review review = Review.of(this, level, solve(board, Formula.UNLIMITED, effort), own);
        if (review.outcome() instanceof Outcome.Solved solved
                && board.rule((SynapseSolution) solved.solution()) instanceof Position win) {
            return review.withUnneeded(Positions.ids(board, SpareNodes.find(win, SCRUTINY, effort)));
        }
        return review;
    }

    @Override
    public Optional<Hinter> hinter() {
        return Optional.of(new SynapseHinter());
    }

    @Override
    public Optional<Generator> generator() {
        return Optional.of(new SynapseGenerator());
    }

    private static Outcome solve(SynapseLevel level, long conflictsToExplain, Effort effort) {
        return switch (ParSearch.run(level, effort)) {
            case ParSearch.Won won -> Outcome.checked(level, won.position().solution(), won.optimal());
            case ParSearch.Impossible impossible -> DarkBulbs.explain(level, conflictsToExplain, effort);
            case ParSearch.GaveUp gaveUp -> new Outcome.Unknown(explain(gaveUp));
        };
    }

    private static String explain(ParSearch.GaveUp gaveUp) {
        String cause = switch (gaveUp.limit()) {
            case TIME -> "The solver's time ran out";
            case MEMORY -> "The solver's memory ran out";
        };
        return cause + " before it found a solution or proved that there is none."
                + (gaveUp.leastMoves() == 0
                        ? ""
                        : " A solution needs at least " + Words.count(gaveUp.leastMoves(), "move") + ".");
    }
}
