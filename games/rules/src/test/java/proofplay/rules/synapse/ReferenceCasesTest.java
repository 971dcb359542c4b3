package proofplay.rules.synapse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.rules.Budget;
import proofplay.rules.Games;
import proofplay.rules.Replay;
import proofplay.rules.Verdict;
import tools.jackson.databind.JsonNode;

class ReferenceCasesTest {
    private static final List<Boards.Run> RUNS = Boards.referenceRuns();

    @Test
    void everyRunGetsTheReferenceVerdict() {
        assertThat(RUNS).hasSize(365);
        for (Boards.Run run : RUNS) {
            Verdict verdict = run.level().verify(run.solution(), Budget.standard());
            JsonNode actual = Boards.JSON.readTree(Boards.JSON.writeValueAsString(verdict.toTree()));
            run.expected()
                    .forEachEntry((key, value) ->
                            assertThat(actual.get(key)).as("%s of %s", key, run).isEqualTo(value));
        }
    }

    @Test
    void theLiveSimulationLightsTheSameBulbsInTheSameTick() {
        for (Boards.Run run : RUNS) {
            if (!(run.level().rule(run.solution()) instanceof Position position)) {
                continue;
            }
            Flow flow = new Flow(position);
            while (!dark(flow).isEmpty() && flow.tick() < 200) {
                flow.step();
            }
            if (run.expected().has("dark")) {
                assertThat(Boards.JSON.<JsonNode>valueToTree(dark(flow)))
                        .as("%s", run)
                        .isEqualTo(run.expected().get("dark"));
            } else {
                assertThat(flow.tick())
                        .as("%s", run)
                        .isEqualTo(run.expected().at("/metrics/ticks").asInt());
            }
        }
    }

    @Test
    void aReplayEndsOnTheSameVerdictAfterARoundTripThroughTrees() {
        for (Boards.Run run : RUNS) {
            Replay original = run.level().replay(run.solution());
            Replay copy = Games.readLevel(Games.toTree(run.level()))
                    .replay(Games.readSolution(Synapse.GAME, Games.toTree(run.solution())));
            while (original.verdict().isEmpty()) {
                long before = original.stateHash();
                original.step();
                copy.step();
                assertThat(copy.stateHash()).isEqualTo(original.stateHash()).isNotEqualTo(before);
            }
            assertThat(copy.verdict()).contains(run.level().verify(run.solution(), Budget.standard()));
        }
    }

    private static List<String> dark(Flow flow) {
        SynapseLevel level = flow.position().level();
        return level.nodes().stream()
                .filter(node -> node.type() == NodeType.BULB && !flow.isLit(level.indexOf(node.id())))
                .map(Node::id)
                .sorted()
                .toList();
    }
}
