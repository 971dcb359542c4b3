package proofplay.bench.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import proofplay.rules.StateHash;
import proofplay.rules.orbit.swarm.GridCollider;

/** The designs that the benchmark compares must do the same work. */
class OrbitBattleTest {
    private static final int POPULATION = 2500;

    @Test
    void theQuadtreeAndTheGridFightTheSameBattleAtAHeldPopulation() {
        SwarmBattle grid = new SwarmBattle(POPULATION, new GridCollider(POPULATION));
        SwarmBattle quadtree = new SwarmBattle(POPULATION, new QuadtreeCollider(POPULATION));

        assertThat(grid.settle(POPULATION)).isPositive().isEqualTo(quadtree.settle(POPULATION));
        assertThat(grid.swarm().size()).isEqualTo(POPULATION);
        assertThat(hash(grid)).isEqualTo(hash(quadtree));
    }

    @Test
    void theBaselineDestroysAboutAsMany() {
        Battle grid = new SwarmBattle(POPULATION, new GridCollider(POPULATION));
        Battle baseline = new ObjectBattle();
        grid.settle(POPULATION);
        baseline.settle(POPULATION);

        assertThat(baseline.destroyed).isCloseTo(grid.destroyed, withinPercentage(5));
    }

    private static long hash(SwarmBattle battle) {
        StateHash hash = new StateHash();
        battle.swarm().addTo(hash);
        return hash.value();
    }
}
