package proofplay.solvers.synapse;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.solvers.synapse.Levels.SOLVER;
import static proofplay.solvers.synapse.Levels.ample;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.solvers.Outcome;
import proofplay.solvers.Review;
import proofplay.solvers.synapse.Formula.Answer;
import tools.jackson.databind.JsonNode;

class SynapseExactnessTest {
    private static final int TINY_LEVELS = Integer.getInteger("proofplay.tinyLevels", 250);

    @Test
    void everyReferenceCaseGetsItsParOrIsProvedUnsolvable() {
        List<JsonNode> cases = Levels.expectations();

        assertThat(cases).hasSize(24);
        for (JsonNode expected : cases) {
            String file = expected.get("level").asString();
            JsonNode par = expected.get("par");
            assertThat(par(SOLVER.solve(Levels.reference(file), ample())))
                    .as(file)
                    .isEqualTo(
                            par.isNull()
                                    ? null
                                    : List.of(
                                            par.get("moves").asLong(),
                                            par.get("links").asLong()));
        }
    }

    @Test
    void parBulbsAtFaultAndSpareNodesAgreeWithABruteForce() {
        Map<Long, Integer> levelsByMoves = new HashMap<>();
        for (int seed = 0; seed < TINY_LEVELS; seed++) {
            Random random = new Random(seed * 7919L);
            SynapseLevel level = Levels.random(
                    random,
                    3 + random.nextInt(2),
                    2 + random.nextInt(2),
                    1,
                    1 + random.nextInt(3),
                    2,
                    random.nextInt(4));
            BruteForce truth = new BruteForce(level);
            Review review = SOLVER.review(level, null, ample());

            assertThat(par(review.outcome())).as("seed %d", seed).isEqualTo(truth.par);
            assertThat(parFromAbove(level)).as("seed %d", seed).isEqualTo(truth.par);
            if (review.outcome() instanceof Outcome.Unsolvable unsolvable) {
                assertNamesASmallestSet(level, unsolvable.reason(), truth);
            } else {
                BitSet spare = new BitSet();
                review.unneeded().forEach(id -> spare.set(level.indexOf(id)));
                assertThat(truth.idleSets).as("seed %d", seed).contains(spare);
                assertThat(truth.idleSets)
                        .noneMatch(idle -> !idle.equals(spare) && spare.stream().allMatch(idle::get));
            }
            levelsByMoves.merge(truth.par == null ? -1 : truth.par.get(0), 1, Integer::sum);
        }
        assertThat(levelsByMoves).containsKeys(-1L, 0L, 1L, 2L);
    }

    @Test
    void theSearchesFromAboveAndBelowAgreeOnLevelsTooLargeForABruteForce() {
        int solvable = 0;
        for (int seed = 0; seed < TINY_LEVELS / 5; seed++) {
            SynapseLevel level = Levels.random(new Random(seed * 7919L), 6, 4, 2, 3, 5, 5);
            List<Long> par = par(SOLVER.solve(level, ample()));
            solvable += par == null ? 0 : 1;

            assertThat(parFromAbove(level)).as("seed %d", seed).isEqualTo(par);
            assertThat(Model.within(5, level, ample()).winning().solve(Formula.UNLIMITED))
                    .isEqualTo(par == null ? Answer.NO : Answer.YES);
        }
        assertThat(solvable).isGreaterThan(10);
    }

    @Test
    void aLoopOfRelaysDoesNotFeedItself() {
        SynapseLevel level = Levels.level("""
                width: 5, height: 2, walls: [[1, 0], [1, 1]], nodes: [
                {id: 'sun', type: 'emitter', at: [0, 0], charge: 'positive', fixed: true},
                {id: 'a', type: 'relay', at: [2, 0]}, {id: 'b', type: 'relay', at: [2, 1]},
                {id: 'c', type: 'relay', at: [3, 0]},
                {id: 'lamp', type: 'bulb', at: [4, 0], charge: 'positive', fixed: true}]""");

        assertThat(SOLVER.solve(level, ample())).isInstanceOf(Outcome.Unsolvable.class);
    }

    private static void assertNamesASmallestSet(SynapseLevel level, String reason, BruteForce truth) {
        int[] bulbs = Positions.bulbs(level).stream().toArray();
        int least = bulbs.length;
        BitSet named = new BitSet();
        for (int subset = 1; subset < 1 << bulbs.length; subset++) {
            BitSet set = new BitSet();
            BitSet.valueOf(new long[] {subset}).stream().forEach(bit -> set.set(bulbs[bit]));
            least = truth.darkSets.stream().allMatch(set::intersects) ? Math.min(least, set.cardinality()) : least;
        }
        for (int bulb : bulbs) {
            named.set(bulb, reason.contains("\"" + level.nodes().get(bulb).id() + "\""));
        }
        assertThat(truth.darkSets).as(reason).allMatch(named::intersects);
        assertThat(named.cardinality()).as(reason).isEqualTo(least);
    }

    /** Par by the open model alone, which small levels would otherwise never reach. */
    private static List<Long> parFromAbove(SynapseLevel level) {
        Model model = Model.open(level, ample()).winning();
        if (model.solve(Formula.UNLIMITED, model.anyMoves()) == Answer.NO) {
            return null;
        }
        Position best = model.position();
        while (model.solve(Formula.UNLIMITED, model.fewerMoves(best)) == Answer.YES) {
            best = model.position();
        }
        model.limitMoves(best);
        do {
            best = model.position();
            model.requireFewerLinks(best);
        } while (model.solve(Formula.UNLIMITED) == Answer.YES);
        return par(Outcome.checked(level, best.solution(), true));
    }

    private static List<Long> par(Outcome outcome) {
        if (outcome instanceof Outcome.Solved solved && solved.optimal()) {
            return List.of(solved.metrics().get("moves"), solved.metrics().get("links"));
        }
        assertThat(outcome).isInstanceOf(Outcome.Unsolvable.class);
        return null;
    }
}
