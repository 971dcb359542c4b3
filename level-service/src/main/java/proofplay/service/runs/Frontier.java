package proofplay.service.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the runs that stand out from others, by their scores alone. */
final class Frontier {
    private Frontier() {}

    /** A run's scores, of which lower is better. */
    record Point(long run, List<Long> scores) {
        boolean covers(Point other) {
            return IntStream.range(0, scores.size()).allMatch(i -> scores.get(i) <= other.scores.get(i));
        }

        long[] array() {
            return scores.stream().mapToLong(Long::longValue).toArray();
        }
    }

    /** The runs that no other equals or beats in every metric at once, by ascending scores. Of equal runs, the earliest counts. */
    static List<Point> of(List<Point> points) {
        return uncovered(points.stream()
                .sorted(Comparator.comparing(Point::array, Arrays::compare).thenComparingLong(Point::run))
                .toList());
    }

    /** The runs that were the best by one metric when they were made, newest first. The points must come oldest first. */
    static List<Point> records(List<Point> points, int metric) {
        return uncovered(points.stream()
                        .map(point -> new Point(point.run, List.of(point.scores.get(metric))))
                        .toList())
                .reversed();
    }

    /** The points that none before them covers. */
    static List<Point> uncovered(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        points.forEach(point -> addIfUncovered(kept, point));
        return kept;
    }

    static void addIfUncovered(List<Point> kept, Point point) {
        if (kept.reversed().stream().noneMatch(earlier -> earlier.covers(point))) {
            kept.add(point);
        }
    }
}
