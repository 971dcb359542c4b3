package proofplay.solvers.synapse;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.solvers.synapse.Levels.SOLVER;
import static proofplay.solvers.synapse.Levels.ample;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Review;

class SynapseSolverTest {
    private static final SynapseLevel DETOUR = Levels.level("""
            width: 3, height: 3, nodes: [
            {id: 'sun', type: 'emitter', at: [0, 0], charge: 'positive', fixed: true},
            {id: 'hop', type: 'relay', at: [1, 2]},
            {id: 'lamp', type: 'bulb', at: [2, 0], charge: 'positive', fixed: true}]""");
    private static final SynapseSolution LONG_WAY =
            Levels.solution("moves: {hop: [1, 1]}, links: [['sun', 'hop'], ['hop', 'lamp']]");

    @Test
    void aReviewShowsTheShortcutAndTheNodeThatItSkips() {
        Review review = SOLVER.review(DETOUR, LONG_WAY, ample());

        assertThat(review.shortcut()).isTrue();
        assertThat(review.unneeded()).containsExactly("hop");
        assertThat(SOLVER.par(((Outcome.Solved) review.outcome()).metrics()))
                .isEqualTo(Map.of("moves", 0L, "links", 1L));
    }

    @Test
    void neitherParNorAFailedSolutionIsBeatenByAShortcut() {
        assertThat(SOLVER.review(DETOUR, Levels.solution("links: [['sun', 'lamp']]"), ample())
                        .shortcut())
                .isFalse();
        assertThat(SOLVER.review(DETOUR, SynapseSolution.UNTOUCHED, ample()).shortcut())
                .isFalse();
    }

    @Test
    void withNoTimeTheAuthorsWinStandsButIsNotCalledOptimal() {
        Review review = SOLVER.review(DETOUR, LONG_WAY, Effort.of(Duration.ZERO));

        assertThat(review.outcome()).isEqualTo(Outcome.checked(DETOUR, LONG_WAY, false));
        assertThat(review.shortcut()).isFalse();
    }

    @Test
    void anUnsolvableLevelNamesOnlyTheBulbsThatCompete() {
        SynapseLevel level = Levels.level("""
                width: 3, height: 3, nodes: [
                {id: 'sun', type: 'emitter', at: [0, 0], charge: 'positive'},
                {id: 'moon', type: 'emitter', at: [0, 2], charge: 'negative'},
                {id: 'left', type: 'bulb', at: [2, 0], charge: 'positive'},
                {id: 'right', type: 'bulb', at: [2, 1], charge: 'positive'},
                {id: 'night', type: 'bulb', at: [2, 2], charge: 'negative'}]""");

        Outcome.Unsolvable outcome = (Outcome.Unsolvable) SOLVER.solve(level, ample());

        assertThat(outcome.reason()).startsWith("The bulbs \"left\" and \"right\" cannot be lit together");
        assertThat(((SynapseSolution) outcome.attempt()).links()).isNotEmpty();
    }

    @Test
    void aCancelledSearchClaimsNothingThatItHasNotProved() {
        List<String> progress = new ArrayList<>();

        assertThat(cancelledAt("trying 2 moves", progress))
                .isInstanceOfSatisfying(
                        Outcome.Unknown.class,
                        unknown -> assertThat(unknown.reason()).contains("at least 2 moves"));
        assertThat(progress).containsExactly("trying 0 moves", "trying 1 move", "trying 2 moves");
        assertThat(cancelledAt("trying fewer links", progress))
                .isInstanceOfSatisfying(
                        Outcome.Solved.class,
                        solved -> assertThat(solved.optimal()).isFalse());
    }

    @Test
    void aSearchWithTooLittleMemorySaysSo() {
        assertThat(SOLVER.solve(Levels.reference("large-18.json"), ample().withMemory(100_000)))
                .isInstanceOfSatisfying(
                        Outcome.Unknown.class,
                        unknown -> assertThat(unknown.reason()).contains("memory ran out"));
    }

    private static Outcome cancelledAt(String stage, List<String> progress) {
        Effort effort = ample();
        return SOLVER.solve(Levels.reference("large-18.json"), effort.withProgress(words -> {
            progress.add(words);
            if (words.startsWith(stage)) {
                effort.cancel();
            }
        }));
    }
}
