package proofplay.solvers.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.Budget;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Verdict;
import proofplay.rules.orbit.Skirmish;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Report;
import proofplay.solvers.Review;

class OrbitSolverTest {
    private final OrbitSolver solver = new OrbitSolver();
    private final Effort ample = Effort.of(Duration.ofMinutes(5));

    @Test
    void aBotsWinIsAnOrdinaryReplayAndIsNeverCalledOptimal() {
        Level level = map(300, 100);

        Outcome.Solved win = (Outcome.Solved) solver.solve(level, ample);

        assertThat(win.optimal()).isFalse();
        assertThat(level.verify(Games.readSolution(level.game(), Games.toTree(win.solution())), Budget.standard()))
                .isEqualTo(new Verdict.Solved(win.metrics()));
    }

    @Test
    void aHopelessSeatIsUnknownAndItsReportShowsWhy() {
        Review review = solver.review(map(0, 700), null, ample);

        assertThat(review.outcome()).isInstanceOf(Outcome.Unknown.class);
        assertThat(review.report().rows())
                .containsExactly(List.of("me", "player", "0", "0%"), List.of("bot", "easy bot", "40", "100%"));
    }

    @Test
    void equalStartsShareTheWins() {
        Report report = Balance.of(Skirmish.duel(3), ample).orElseThrow();

        assertThat(Integer.parseInt(report.rows().get(0).get(2))).isBetween(12, 28);
        assertThat(Integer.parseInt(report.rows().get(1).get(2))).isBetween(12, 28);
    }

    @Test
    void spentEffortGivesNeitherAWinNorAReport() {
        ample.cancel();

        Review review = solver.review(map(300, 100), null, ample);

        assertThat(review.outcome()).isInstanceOf(Outcome.Unknown.class);
        assertThat(review.report()).isNull();
    }

    private static Level map(int mine, int theirs) {
        return Games.readLevel(Map.of(
                "format",
                1,
                "game",
                "orbit",
                "title",
                "Test",
                "teams",
                List.of(Map.of("id", "me", "control", "player"), Map.of("id", "bot", "control", "easy")),
                "planets",
                List.of(
                        Map.of("at", List.of(0, 0), "max", 2, "owner", "me", "satellites", mine),
                        Map.of("at", List.of(500, 0), "max", 2, "owner", "bot", "satellites", theirs))));
    }
}
