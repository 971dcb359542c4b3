package proofplay.service.runs;

import java.util.List;
import java.util.Map;
import proofplay.rules.Game;
import proofplay.rules.RunOrder;

/**
 * Someone else's solution that a member has seen.
 *
 * @param leaderboards the metrics by which it ranked ahead of the member's best
 */
record OpenedSolution(Map<String, Long> metrics, List<String> leaderboards) {
    /** Whether a later win counts as hinted: it does unless it beats this solution on one of those leaderboards. */
    boolean marks(Game game, Map<String, Long> win) {
        return game.metrics().stream()
                .filter(metric -> leaderboards.contains(metric.id()))
                .noneMatch(metric -> RunOrder.by(game, metric).beats(win, metrics));
    }
}
