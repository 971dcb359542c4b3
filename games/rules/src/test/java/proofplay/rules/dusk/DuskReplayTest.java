package proofplay.rules.dusk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.rules.Budget;
import proofplay.rules.Replay;
import proofplay.rules.StateHash;
import proofplay.rules.Verdict;

class DuskReplayTest {
    /** If these change, stored runs no longer replay: that needs a new format, and not new numbers here. */
    private static final String PINNED = "1000:485757bada401e1a 170757:a2a8748063a1e224";

    private static final DuskLevel ROAD = Dusk.endless(7, Tier.NOVICE);
    private static final List<Integer> WAY = new EndlessRoad(7).way().inputs();

    /** Prints the hashes from another JVM. */
    static final class Elsewhere {
        private Elsewhere() {}

        public static void main(String[] args) {
            System.out.print(hashes());
        }
    }

    /** Every tick's hash folded together, for an authored course and for the whole of an endless one. */
    private static String hashes() {
        DuskLevel course = Courses.flat()
                .platform(500, 300, 600, "shadow")
                .hazard(1500, 380, "light")
                .pickup(600, 284, "star")
                .level();
        List<String> hashes = new ArrayList<>();
        for (Replay replay : List.of(
                course.replay(new DuskSolution(List.of(20, 62, 150, 303, 480))), ROAD.replay(new DuskSolution(WAY)))) {
            StateHash all = new StateHash();
            while (replay.verdict().isEmpty()) {
                replay.step();
                all.add(replay.stateHash());
            }
            hashes.add(replay.tick() + ":" + Long.toHexString(all.value()));
        }
        return String.join(" ", hashes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-Xcomp"})
    void theStateHashesArePinnedUnderTheInterpreterAndTheCompiler(String mode) throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        mode,
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=compileonly,proofplay.*::*",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Elsewhere.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(PINNED);
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void everyEndlessRoadIsPassedByTheWayItWasLaidUnderAndNotByDoingNothing() {
        for (int i = 0; i < 100; i++) {
            int seed = i < 50 ? i : Integer.MAX_VALUE - 42_000_017 * (i - 50);
            DuskLevel road = Dusk.endless(seed, Tier.BEGINNER);
            DuskReplay replay = road.replay(new EndlessRoad(seed).way());
            while (replay.verdict().isEmpty()) {
                replay.step();
            }
            assertThat(replay.run().fate()).as("seed %d", seed).isEqualTo(Body.Fate.FINISHED);
            assertThat(verify(road, List.of())).isInstanceOf(Verdict.Unsolved.class);
        }
    }

    @Test
    void anEndlessRunCountsOnceItHasPassedTheGoal() {
        assertThat(verify(ROAD, WAY.subList(0, 2)))
                .isInstanceOfSatisfying(
                        Verdict.Unsolved.class, end -> assertThat(end.message()).contains("the goal is at x = 3000"));
        assertThat(verify(ROAD, WAY.subList(0, 40))).isInstanceOf(Verdict.Solved.class);
    }

    @Test
    void aLostRunSaysWhereAndHow() {
        assertThat(Courses.flat().hazard(310, 380, "plain").verify(500).toTree())
                .containsEntry("cause", "hazard")
                .containsEntry("tick", 101)
                .containsEntry("x", 303);
    }

    @Test
    void unorderedRepeatedAndEndlessInputIsRefusedBeforeAnyWork() {
        assertThat(reason(ROAD.verify(new DuskSolution(List.of(9, 5)), new Budget(0))))
                .isEqualTo("unordered");
        assertThat(reason(ROAD.verify(new DuskSolution(List.of(5, 5)), new Budget(0))))
                .isEqualTo("unordered");
        assertThat(reason(ROAD.verify(new DuskSolution(List.of(-1)), new Budget(0))))
                .isEqualTo("outside-course");
        assertThat(reason(ROAD.verify(new DuskSolution(List.of(5, Integer.MAX_VALUE)), new Budget(0))))
                .isEqualTo("outside-course");
        assertThat(Courses.flat().verify(999)).isInstanceOf(Verdict.Solved.class);
        assertThat(reason(Courses.flat().verify(1000))).isEqualTo("outside-course");
    }

    @Test
    void aPressAfterTheRunnerIsGoneIsRefused() {
        List<Integer> inputs = new ArrayList<>(WAY.subList(0, 40));
        inputs.add(100_000);
        assertThat(reason(verify(ROAD, inputs))).isEqualTo("after-end");
    }

    @Test
    void aReplayStopsAtItsBudget() {
        assertThat(reason(ROAD.verify(new DuskSolution(WAY), new Budget(1000)))).isEqualTo("over-budget");
    }

    private static Verdict verify(DuskLevel level, List<Integer> inputs) {
        return level.verify(new DuskSolution(inputs), Budget.standard());
    }

    private static String reason(Verdict verdict) {
        return ((Verdict.Illegal) verdict).reason();
    }
}
