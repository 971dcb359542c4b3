package proofplay.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The one ordering of wins, best first: lexicographic over a list of metrics. Leaderboards, records, medals and par all
 * use it. Of wins that it finds equal, a server ranks one without hints first, and then the earlier.
 */
public final class RunOrder implements Comparator<Map<String, Long>> {
    private final List<Metric> metrics;

    private RunOrder(List<Metric> metrics) {
        this.metrics = metrics;
    }

    /** By the game's metrics in their order, as on its default leaderboard. */
    public static RunOrder of(Game game) {
        return new RunOrder(game.metrics());
    }

    /** By one metric, with ties broken by the game's others in their order. */
    public static RunOrder by(Game game, Metric first) {
        List<Metric> metrics = new ArrayList<>(game.metrics());
        metrics.remove(first);
        metrics.add(0, first);
        return new RunOrder(metrics);
    }

    /** The order of each of the game's leaderboards, the default first. */
    public static List<RunOrder> all(Game game) {
        return game.metrics().stream().map(metric -> by(game, metric)).toList();
    }

    /** The same order, blind to the metrics that a par has no value for. */
    public RunOrder within(Map<String, Long> par) {
        return new RunOrder(
                metrics.stream().filter(metric -> par.containsKey(metric.id())).toList());
    }

    /** The metrics that are compared, the most significant first. */
    public List<Metric> metrics() {
        return metrics;
    }

    /** A win's sort key, in which lower is always better. A missing value is the worst. */
    public long[] key(Map<String, Long> win) {
        long[] key = new long[metrics.size()];
        for (int i = 0; i < key.length; i++) {
            Metric metric = metrics.get(i);
            Long value = win.get(metric.id());
            key[i] = value == null ? Long.MAX_VALUE : metric.better() == Metric.Better.LOWER ? value : -value;
        }
        return key;
    }

    @Override
    public int compare(Map<String, Long> one, Map<String, Long> other) {
        long[] ours = key(one);
        long[] theirs = key(other);
        for (int i = 0; i < ours.length; i++) {
            if (ours[i] != theirs[i]) {
                return Long.compare(ours[i], theirs[i]);
            }
        }
        return 0;
    }

    /** Whether one win is strictly better than another. */
    public boolean beats(Map<String, Long> one, Map<String, Long> other) {
        return compare(one, other) < 0;
    }
}
