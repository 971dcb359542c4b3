package proofplay.service.runs;

import java.util.List;
import java.util.Map;
import proofplay.rules.Game;
import proofplay.rules.Metric;

/** A run's metrics as scores, of which lower is always better. */
final class Scores {
    private Scores() {}

    static int sign(Metric metric) {
        return metric.better() == Metric.Better.LOWER ? 1 : -1;
    }

    static long of(Metric metric, Map<String, Long> metrics) {
        return metrics.getOrDefault(metric.id(), 0L) * sign(metric);
    }

    /** In the order of the game's metrics. */
    static List<Long> of(Game game, Map<String, Long> metrics) {
        return game.metrics().stream().map(metric -> of(metric, metrics)).toList();
    }
}
