package proofplay.solvers.dusk;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import proofplay.rules.Budget;
import proofplay.rules.LevelInfo;
import proofplay.rules.Verdict;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.DuskReplay;
import proofplay.rules.dusk.DuskSolution;
import proofplay.rules.dusk.Tier;
import proofplay.rules.tree.Value;
import proofplay.solvers.Effort;
import proofplay.solvers.Generator;
import proofplay.solvers.Outcome;

class DuskSolverTest {
    private final DuskSolver solver = new DuskSolver();

    private static Effort ample() {
        return Effort.of(Duration.ofMinutes(5));
    }

    private static Map<String, Object> piece(int x, int y, int width) {
        return Map.of("at", List.of(x, y), "width", width);
    }

    /** A course at 6 pixels a tick. */
    private static DuskLevel course(int finish, List<?> platforms, List<?> hazards, List<?> pickups) {
        Value file = Value.root(Map.of(
                "tier", "legend", "finish", finish, "platforms", platforms, "hazards", hazards, "pickups", pickups));
        DuskLevel level = Dusk.GAME.readLevel(new LevelInfo(1, "Test", "", List.of()), file);
        file.stopOnFlaws();
        return level;
    }

    private static DuskLevel gap(int width) {
        return course(1500, List.of(piece(0, 400, 300), piece(300 + width, 400, 900)), List.of(), List.of());
    }

    @Test
    void theWidestGapThatCanBeJumpedIsPassedAndOnePixelMoreIsProvedImpassable() {
        // The last jump is at tick 57, in coyote time and 12.6 pixels down; it can catch a ledge until tick 102, x =
        // 612.
        assertThat(solver.solve(gap(327), ample())).isInstanceOfSatisfying(Outcome.Solved.class, win -> {
            assertThat(win.optimal()).isTrue();
            assertThat(win.metrics()).containsEntry("jumps", 1L);
        });
        assertThat(solver.solve(gap(328), ample())).isInstanceOfSatisfying(Outcome.Unsolvable.class, proof -> {
            assertThat(proof.attempt()).isEqualTo(new DuskSolution(List.of(57)));
            assertThat(proof.reason()).contains("falls at x = ", "the finish is at x = 1500");
        });
    }

    @Test
    void theSearchAgreesWithTryingEveryPairOfPresses() {
        Random random = new Random(7);
        int passable = 0;
        for (int round = 0; round < 60; round++) {
            List<Object> platforms = new ArrayList<>(List.of(piece(0, 400, 60 + random.nextInt(100))));
            List<Object> hazards = new ArrayList<>();
            List<Object> pickups = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                platforms.add(piece(1 + random.nextInt(330), 300 + random.nextInt(160), 10 + random.nextInt(80)));
                hazards.add(piece(60 + random.nextInt(270), 200 + random.nextInt(250), 20));
                pickups.add(Map.of("at", List.of(random.nextInt(330), 200 + random.nextInt(200))));
            }
            // 55 ticks leave room for two jumps, and a third too late to matter.
            DuskLevel level = course(330, platforms, hazards, pickups);
            long best = -1;
            int furthest = 0;
            for (int first = 0; first <= 55; first++) {
                for (int second = Math.min(55, first + 1); second <= 55; second++) {
                    DuskReplay replay = played(
                            level,
                            List.of(first, second).stream()
                                    .filter(tick -> tick < 55)
                                    .toList());
                    furthest = Math.max(furthest, replay.tick());
                    if (replay.verdict().orElseThrow() instanceof Verdict.Solved) {
                        best = Math.max(best, replay.run().score());
                    }
                }
            }
            Outcome outcome = solver.solve(level, ample());
            if (best >= 0) {
                passable++;
                assertThat(((Outcome.Solved) outcome).metrics()).containsEntry("score", best);
            } else {
                DuskSolution attempt = (DuskSolution) ((Outcome.Unsolvable) outcome).attempt();
                assertThat(played(level, attempt.inputs()).tick()).isEqualTo(furthest);
            }
        }
        assertThat(passable).isBetween(10, 57);
    }

    private static DuskReplay played(DuskLevel level, List<Integer> presses) {
        DuskReplay replay = level.replay(new DuskSolution(presses));
        while (replay.verdict().isEmpty()) {
            replay.step();
        }
        return replay;
    }

    @Test
    void withoutTimeOrMemoryNothingIsClaimed() {
        assertThat(solver.solve(gap(400), Effort.of(Duration.ZERO))).isInstanceOf(Outcome.Unknown.class);
        assertThat(solver.solve(gap(400), ample().withMemory(2048))).isInstanceOf(Outcome.Unknown.class);
        assertThat(solver.generator().orElseThrow().generate(1, 1, Effort.of(Duration.ZERO)))
                .isEmpty();
    }

    @Test
    void theReportSaysHowTightACourseIs() {
        assertThat(solver.review(gap(327), null, ample()).report().rows())
                .contains(List.of("Leeway in timing", "16 ms"));
        assertThat(solver.review(gap(150), null, ample()).report().rows())
                .contains(List.of("Leeway in timing", "400 ms or more"));
    }

    @Test
    void endlessRoadsLeaveAPlayerLeewayAllTheWayToLegend() {
        for (int seed = 0; seed < 3; seed++) {
            assertThat(DuskSolver.leeway(Dusk.endless(seed, Tier.INTERMEDIATE), ample()))
                    .hasValue(24);
            assertThat(DuskSolver.leeway(Dusk.endless(seed, Tier.LEGEND), ample())
                            .orElseThrow())
                    .isBetween(10, 16);
        }
    }

    @Test
    void theGeneratorGivesTheRoadThatTheEndlessModePlaysForTheSameSeed() {
        Generator.Generated daily =
                solver.generator().orElseThrow().generate(20_805, 3, ample()).orElseThrow();
        assertThat(daily.level().identity())
                .isEqualTo(Dusk.GAME.modes().get(0).levels().apply(20_805).identity());
        assertThat(daily.level().content()).containsEntry("goal", 500);
        assertThat(daily.level().verify(daily.win().solution(), Budget.standard()))
                .isEqualTo(new Verdict.Solved(daily.win().metrics()));
        assertThat(daily.win().metrics().get("score")).isGreaterThan(100_000);
    }
}
