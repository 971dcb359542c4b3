package proofplay.rules.synapse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FlowTest {
    private static final SynapseLevel LEVEL = Boards.level("""
            width: 7, height: 3, nodes: [
              {id: 'sun', type: 'emitter', at: [0, 0], charge: 'positive'},
              {id: 'moon', type: 'emitter', at: [6, 0], charge: 'negative'},
              {id: 'flip', type: 'inverter', at: [0, 2]},
              {id: 'gate', type: 'or', at: [1, 0]},
              {id: 'lamp', type: 'bulb', at: [1, 2], charge: 'positive'}]""");
    private static final int LAMP = LEVEL.indexOf("lamp");

    @Test
    void aParticleWithNoWayOnIsProcessedAndTravelsBack() {
        Flow flow = run(position("['sun', 'flip']"), 2);
        assertThat(flow.particles()).containsExactly(new Particle(0, 0, Charge.NEGATIVE, true));

        flow.step();
        assertThat(flow.particles())
                .containsExactly(new Particle(0, 1, Charge.NEGATIVE, true), new Particle(0, 0, Charge.POSITIVE, false));

        flow.step();
        assertThat(flow.particles()).noneMatch(Particle::returning);
    }

    @Test
    void aGateHoldsAnEarlyParticleUntilTheOtherArrives() {
        Position position = position("['sun', 'gate'], ['moon', 'gate'], ['gate', 'lamp']");
        int fromSun = position.links().indexOf(new Link("sun", "gate"));

        assertThat(run(position, 4).held(fromSun)).isEqualTo(Charge.POSITIVE);
        assertThat(run(position, 5).held(fromSun)).isNull();
        assertThat(run(position, 6).isLit(LAMP)).isFalse();
        assertThat(run(position, 7).isLit(LAMP)).isTrue();
    }

    @Test
    void anEditLeavesNothingThatTheNewNetworkWouldNotProduce() {
        Flow flow = run(position("['sun', 'gate'], ['moon', 'gate'], ['gate', 'lamp']"), 9);
        Position cut = position("['moon', 'gate'], ['gate', 'lamp']");

        flow.rewire(cut);

        assertThat(flow.particles())
                .isNotEmpty()
                .allMatch(particle -> cut.links().get(particle.link()).source().equals("moon"));
        for (int tick = 0; tick < 20; tick++) {
            assertThat(flow.isLit(LAMP)).isFalse();
            flow.step();
        }
    }

    private static Position position(String links) {
        return (Position) LEVEL.rule(Boards.solution("links: [" + links + "]"));
    }

    private static Flow run(Position position, int ticks) {
        Flow flow = new Flow(position);
        while (flow.tick() < ticks) {
            flow.step();
        }
        return flow;
    }
}
