package proofplay.rules.dusk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    private static final Timeline RISING = Dusk.endless(1, Tier.NOVICE).course().timeline();

    @ParameterizedTest
    @CsvSource({
        "tutorial, 0, 5000, 2.8",
        "beginner, 100, 4500, 3.0",
        "novice, 300, 4000, 3.3",
        "intermediate, 500, 3700, 3.3",
        "skilled, 1000, 3400, 3.7",
        "advanced, 1500, 3100, 4.0",
        "expert, 2000, 2800, 4.5",
        "master, 3000, 2500, 5.0",
        "grandmaster, 5000, 2200, 5.5",
        "legend, 8000, 2000, 6.0"
    })
    void aTierBeginsAtItsScoreWithItsPhaseAndSpeed(String tier, int score, int millis, double speed) {
        int first = 0;
        while (RISING.score(first) < score) {
            first++;
        }
        assertThat(RISING.tier(first).word()).isEqualTo(tier);
        if (first > 0) {
            assertThat(RISING.tier(first - 1).rank())
                    .isEqualTo(RISING.tier(first).rank() - 1);
        }
        assertThat((RISING.x(first + 10) - RISING.x(first)) / 100.0).isEqualTo(speed);
        int ticks = millis * 60 / 1000;
        int next = first == 0 ? 0 : RISING.phaseEnd(first);
        next = RISING.phase(next).isTransition() ? RISING.phaseEnd(next) : next;
        assertThat(RISING.phaseEnd(next) - next).isEqualTo(ticks);

        Timeline fixed = Courses.flat()
                .with("tier", tier)
                .with("finish", 100_000)
                .level()
                .course()
                .timeline();
        List<String> cycle = new ArrayList<>();
        for (int tick = 0; cycle.size() < 5; tick = fixed.phaseEnd(tick)) {
            cycle.add(fixed.phase(tick).word() + " " + (fixed.phaseEnd(tick) - tick));
        }
        assertThat(cycle).containsExactly("day " + ticks, "to-night 30", "night " + ticks, "to-day 30", "day " + ticks);
        assertThat(fixed.tier(fixed.lastTick()).word()).isEqualTo(tier);
    }
}
