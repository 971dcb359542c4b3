package proofplay.solvers;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Medal;
import proofplay.rules.Solution;

/**
 * Plays one game's levels without a player. Implementations are stateless, safe to share between threads, and
 * registered in {@link Solvers}. Each call works on the calling thread and returns soon after its effort is spent.
 */
public interface Solver {
    Game game();

    /** Finds the best win that the effort allows, or proves that there is none. */
    Outcome solve(Level level, Effort effort);

    /** The part of a win's metrics that {@link #solve} tries to make best: the game's {@link Game#parMetrics}. */
    default Map<String, Long> par(Map<String, Long> metrics) {
        return Medal.parOf(game(), metrics);
    }

    /**
     * Solves a level for its author and its page, adding whatever else the game can tell.
     *
     * @param own the author's solution, which need not be a win
     */
    default Review review(Level level, @Nullable Solution own, Effort effort) {
        return Review.of(this, level, solve(level, effort), own);
    }

    default Optional<Hinter> hinter() {
        return Optional.empty();
    }

    default Optional<Generator> generator() {
        return Optional.empty();
    }
}
