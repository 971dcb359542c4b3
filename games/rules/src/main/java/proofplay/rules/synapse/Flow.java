package proofplay.rules.synapse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proofplay.rules.StateHash;

/**
 * The network running live, tick by tick: emitters keep pulsing, gates hold what has arrived, and a particle with no
 * way on travels back to its emitter, affecting nothing. Its first wave is the one that {@link Wave} judges.
 */
public final class Flow {
    /** Ticks from one pulse of the emitters to the next. */
    public static final int PULSE = 3;

    private final List<Node> nodes;
    private final boolean[] lit;
    private final boolean[] fired;
    private Position position;
    /** For each link, the particle that waits at its target for the target's other inputs. */
    private @Nullable Charge[] held;
    /** A set, so that returning particles which meet at a fork merge instead of multiplying. */
    private Set<Particle> particles = new LinkedHashSet<>();

    private int tick;

    /** Starts at tick 0, with the first pulse just leaving the emitters. */
    public Flow(Position position) {
        this.position = position;
        nodes = position.level().nodes();
        lit = new boolean[nodes.size()];
        fired = new boolean[nodes.size()];
        held = new Charge[position.links().size()];
        fireReadyNodes();
    }

    /** The flow once the first wave has gone as far as it can, which is no further than all the links together. */
    public static Flow afterFirstWave(Position position) {
        Flow flow = new Flow(position);
        for (int link = 0; link < position.links().size(); link++) {
            for (int step = 0; step < position.steps(link); step++) {
                flow.step();
            }
        }
        return flow;
    }

    public Position position() {
        return position;
    }

    public int tick() {
        return tick;
    }

    public List<Particle> particles() {
        return new ArrayList<>(particles);
    }

    /** The particle from this link that its target is holding, if any. */
    public @Nullable Charge held(int link) {
        return held[link];
    }

    public boolean isLit(int node) {
        return lit[node];
    }

    /** Whether a node fired in the present tick. A bulb does whenever a particle reaches it. */
    public boolean fired(int node) {
        return fired[node];
    }

    /** Moves every particle one step, then fires every node that has all its inputs. */
    public void step() {
        tick++;
        Set<Particle> before = particles;
        particles = new LinkedHashSet<>();
        for (Particle particle : before) {
            int link = particle.link();
            if (particle.travelled() + 1 < position.steps(link)) {
                particles.add(new Particle(link, particle.travelled() + 1, particle.charge(), particle.returning()));
            } else if (particle.returning()) {
                sendBack(position.source(link), particle.charge());
            } else {
                held[link] = particle.charge();
            }
        }
        fireReadyNodes();
    }

    /**
     * Carries on in another position of the same level. What the edit did not touch keeps moving; whatever the new
     * network would not produce vanishes, so a bulb is never lit by a leftover.
     */
    public void rewire(Position next) {
        Wave wave = new Wave(next);
        int[] renumbered = new int[held.length];
        @Nullable Charge[] stillHeld = new Charge[next.links().size()];
        for (int link = 0; link < held.length; link++) {
            int source = position.source(link);
            int target = position.target(link);
            boolean inPlace = next.slot(source).equals(position.slot(source))
                    && next.slot(target).equals(position.slot(target));
            renumbered[link] = inPlace && wave.result(source) != null
                    ? next.links().indexOf(position.links().get(link))
                    : -1;
            if (renumbered[link] >= 0 && held[link] == wave.result(source)) {
                stillHeld[renumbered[link]] = held[link];
            }
        }
        Set<Particle> kept = new LinkedHashSet<>();
        for (Particle particle : particles) {
            int link = renumbered[particle.link()];
            if (link >= 0 && (particle.returning() || particle.charge() == wave.result(next.source(link)))) {
                kept.add(new Particle(link, particle.travelled(), particle.charge(), particle.returning()));
            }
        }
        for (int node = 0; node < lit.length; node++) {
            lit[node] &= wave.lights(node);
        }
        position = next;
        held = stillHeld;
        particles = kept;
    }

    long stateHash() {
        StateHash hash = new StateHash();
        hash.add(tick);
        for (Particle particle : particles) {
            hash.add(particle.link());
            hash.add(particle.returning() ? -1 - particle.travelled() : particle.travelled());
            hash.add(code(particle.charge()));
        }
        for (Charge charge : held) {
            hash.add(code(charge));
        }
        for (boolean on : lit) {
            hash.add(on ? 1 : 0);
        }
        return hash.value();
    }

    private static int code(@Nullable Charge charge) {
        return charge == null ? 0 : charge == Charge.POSITIVE ? 1 : -1;
    }

    private void fireReadyNodes() {
        int[] holding = new int[nodes.size()];
        int[] positives = new int[nodes.size()];
        for (int link = 0; link < held.length; link++) {
            holding[position.target(link)] += held[link] == null ? 0 : 1;
            positives[position.target(link)] += held[link] == Charge.POSITIVE ? 1 : 0;
        }
        for (int index = 0; index < holding.length; index++) {
            Node node = nodes.get(index);
            fired[index] = node.type() == NodeType.EMITTER ? tick % PULSE == 0 : holding[index] == node.inputs();
            if (fired[index]) {
                Charge result = node.result(positives[index]);
                lit[index] = node.type() == NodeType.BULB && result == node.charge();
                fire(index, result);
            }
        }
    }

    private void fire(int node, Charge result) {
        boolean wayOn = false;
        for (int link = 0; link < held.length; link++) {
            if (position.target(link) == node) {
                held[link] = null;
            } else if (position.source(link) == node) {
                particles.add(new Particle(link, 0, result, false));
                wayOn = true;
            }
        }
        if (!wayOn) {
            sendBack(node, result);
        }
    }

    private void sendBack(int node, Charge charge) {
        for (int link = 0; link < held.length; link++) {
            if (position.target(link) == node) {
                particles.add(new Particle(link, 0, charge, true));
            }
        }
    }
}
