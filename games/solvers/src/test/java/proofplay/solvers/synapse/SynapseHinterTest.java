package proofplay.solvers.synapse;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.solvers.synapse.Levels.SOLVER;
import static proofplay.solvers.synapse.Levels.ample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.solvers.Hinter.Hint;
import proofplay.solvers.Outcome;

class SynapseHinterTest {
    private static final SynapseLevel CORNER = Levels.level("""
            width: 3, height: 3, walls: [[1, 1]], nodes: [
            {id: 'sun', type: 'emitter', at: [0, 0], charge: 'positive', fixed: true},
            {id: 'flip', type: 'inverter', at: [1, 0]},
            {id: 'lamp', type: 'bulb', at: [2, 2], charge: 'negative', fixed: true}]""");

    @Test
    void hintsBuildOnWhicheverWayThePlayerChose() {
        for (String slot : List.of("[2, 0]", "[0, 2]")) {
            assertThat(texts(CORNER, Levels.solution("moves: {flip: " + slot + "}")))
                    .containsExactly("Link \"sun\" to \"flip\".", "Link \"flip\" to \"lamp\".");
        }
    }

    @Test
    void aMistakeIsTakenBackFirst() {
        List<String> texts = texts(CORNER, Levels.solution("links: [['sun', 'flip']]"));

        assertThat(texts).hasSize(4).startsWith("Remove the link from \"sun\" to \"flip\".");
        assertThat(texts.get(1)).isIn("Move \"flip\" to column 3, row 1.", "Move \"flip\" to column 1, row 3.");
    }

    @Test
    void hintsFromTheStartTakeOneStepEachAndReachPar() {
        assertThat(texts(Levels.reference("medium-12.json"), SynapseSolution.UNTOUCHED))
                .hasSize(2 + 7);
    }

    @Test
    void anIllegalPositionOrAnUnsolvableLevelGetsNoHint() {
        assertThat(hint(CORNER, Levels.solution("links: [['sun', 'lamp']]"))).isEmpty();
        assertThat(hint(Levels.reference("small-01.json"), SynapseSolution.UNTOUCHED))
                .isEmpty();
    }

    @Test
    void hintsLeadFromAnyMessToAWin() {
        int played = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            SynapseLevel level = Levels.random(random, 4, 3, 1, 2, 4, 4);
            if (SOLVER.solve(level, ample()) instanceof Outcome.Solved) {
                texts(level, mess(level, random));
                played++;
            }
        }
        assertThat(played).isGreaterThan(20);
    }

    private static SynapseSolution mess(SynapseLevel level, Random random) {
        SynapseSolution mess = SynapseSolution.UNTOUCHED;
        for (int step = 0; step < 30; step++) {
            Node node = level.nodes().get(random.nextInt(level.nodes().size()));
            SynapseSolution next = step < 10
                    ? mess.withMove(node, new Slot(random.nextInt(level.width()), random.nextInt(level.height())))
                    : mess.withLink(Levels.randomLink(level, random));
            mess = level.rule(next) instanceof Position ? next : mess;
        }
        return mess;
    }

    /** Follows hints, which must stay legal and end in a win. */
    private static List<String> texts(SynapseLevel level, SynapseSolution from) {
        List<String> texts = new ArrayList<>();
        SynapseSolution present = from;
        for (Optional<Hint> hint = hint(level, present); hint.isPresent(); hint = hint(level, present)) {
            present = (SynapseSolution) hint.get().position();
            texts.add(hint.get().text());
            assertThat(level.rule(present)).isInstanceOf(Position.class);
            assertThat(texts).hasSizeLessThan(40);
        }
        assertThat(level.rule(present).verdict().toTree()).containsEntry("verdict", "solved");
        return texts;
    }

    private static Optional<Hint> hint(SynapseLevel level, SynapseSolution present) {
        return SOLVER.hinter().orElseThrow().hint(level, present, ample());
    }
}
