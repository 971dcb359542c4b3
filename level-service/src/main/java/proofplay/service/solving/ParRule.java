package proofplay.service.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.ParSource.Kind;
import proofplay.rules.Game;
import proofplay.rules.Medal;
import proofplay.rules.RunOrder;

/**
 * Chooses a board's par. In a turn-based game it is the best verified win. In a real-time game it is the solver's result, since a player's
 * best run may be out of everyone else's reach.
 */
final class ParRule {
    private ParRule() {}

    /** {@code run} is set for a player's par. */
    record Chosen(
            long board,
            Map<String, Long> metrics,
            boolean optimal,
            Kind source,
            @Nullable Long run) {}

    /**
     * The verified wins of a board, each null where there is none.
     *
     * @param solved the best that the solver knew, which is the proof unless it is {@code foundBySolver}
     * @param played the metrics of the best standing run, whose id is {@code run}
     */
    record Wins(
            long board,
            @Nullable Map<String, Long> proof,
            boolean byAuthor,
            @Nullable Map<String, Long> solved,
            boolean optimal,
            boolean foundBySolver,
            @Nullable Map<String, Long> played,
            @Nullable Long run) {}

    private record Candidate(Kind source, Map<String, Long> par) {}

    /** A result that only equals the {@code present} par does not take the credit for it. */
    static Optional<Chosen> choose(Game game, Wins wins, @Nullable Chosen present) {
        Map<String, Long> solved = wins.solved();
        if (!game.isTurnBased() && solved == null) {
            return Optional.empty();
        }
        RunOrder order = RunOrder.of(game);
        Comparator<Candidate> best = Comparator.comparing(Candidate::par, order)
                .thenComparing(candidate -> present == null
                        || present.source() != candidate.source()
                        || !present.metrics().equals(candidate.par()));
        return candidates(game, wins).stream()
                .sorted(best)
                .findFirst()
                .map(first -> new Chosen(
                        wins.board(),
                        first.par(),
                        wins.optimal() && first.par().equals(solved),
                        first.source(),
                        first.source() == Kind.PLAYER ? wins.run() : null));
    }

    /** In the order in which equals are credited. */
    private static List<Candidate> candidates(Game game, Wins wins) {
        List<Candidate> all = new ArrayList<>();
        if (wins.proof() != null) {
            all.add(new Candidate(wins.byAuthor() ? Kind.AUTHOR : Kind.PROOF, Medal.parOf(game, wins.proof())));
        }
        if (wins.solved() != null) {
            all.add(
                    wins.foundBySolver() && !wins.byAuthor() ? 0 : all.size(),
                    new Candidate(Kind.SOLVER, Medal.parOf(game, wins.solved())));
        }
        if (wins.played() != null && game.isTurnBased()) {
            all.add(new Candidate(Kind.PLAYER, Medal.parOf(game, wins.played())));
        }
        return all;
    }
}
