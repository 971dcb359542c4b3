package proofplay.service.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import proofplay.service.runs.Frontier.Point;

class FrontierTest {
    @Test
    void milestonesGiveTheRecordsAndFrontierOfAllRuns() {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            List<Point> all = LongStream.range(0, 80)
                    .mapToObj(
                            run -> new Point(run, random.longs(3, -4, 5).boxed().toList()))
                    .toList();
            List<Point> milestones = Frontier.uncovered(all);

            assertThat(milestones).hasSizeLessThan(all.size());
            assertThat(Frontier.of(milestones))
                    .containsExactlyInAnyOrderElementsOf(all.stream()
                            .filter(point -> all.stream()
                                    .noneMatch(other ->
                                            other.covers(point) && (other.run() < point.run() || !point.covers(other))))
                            .toList());
            assertThat(Frontier.records(milestones, 1).reversed())
                    .map(Point::run)
                    .isEqualTo(all.stream()
                            .filter(point -> all.stream()
                                    .limit(point.run())
                                    .allMatch(earlier -> earlier.scores().get(1)
                                            > point.scores().get(1)))
                            .map(Point::run)
                            .toList());
        }
    }
}
