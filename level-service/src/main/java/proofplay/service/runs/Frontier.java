package proofplay.service.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds the Pareto frontier of one board's runs. */
final class Frontier {
    private Frontier() {}

    /** A run's scores, of which lower is better. They are an array because a rebuild compares millions of pairs. */
    @SuppressWarnings("ArrayRecordComponent")
    record Point(long run, long board, long[] scores) {
        boolean covers(Point other) {
            for (int i = 0; i < scores.length; i++) {
                if (scores[i] > other.scores[i]) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The runs that no other equals or beats in every metric at once, by ascending scores. Of equal runs, the earliest counts. */
    static List<Point> of(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        points.stream()
                .sorted(Comparator.comparing(Point::scores, Arrays::compare).thenComparingLong(Point::run))
                .forEachOrdered(point -> {
                    if (kept.reversed().stream().noneMatch(earlier -> earlier.covers(point))) {
                        kept.add(point);
                    }
                });
        return kept;
    }
}
