package proofplay.service.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the runs that no other equals or beats in every metric at once. */
final class Frontier {
    private Frontier() {}

    /** A run's scores, of which lower is better. */
    record Point(long run, List<Long> scores) {
        boolean covers(Point other) {
            return IntStream.range(0, scores.size()).allMatch(i -> scores.get(i) <= other.scores.get(i));
        }
    }

    /** The points must come in ascending order of their scores, so that none is covered by a later one. */
    static List<Point> of(List<Point> sorted, int most) {
        List<Point> frontier = new ArrayList<>();
        for (Point point : sorted) {
            if (frontier.size() < most && frontier.stream().noneMatch(kept -> kept.covers(point))) {
                frontier.add(point);
            }
        }
        return frontier;
    }
}
