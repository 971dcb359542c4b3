package proofplay.solvers.packaged;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.packaged.Simulation;
import proofplay.solvers.Effort;

/** The states that one leads to: by each single step, or by each of the game's own leaps. They are held until the next state is expanded. */
final class Successors {
    private static final int STEPS_BETWEEN_CHECKS = 64;
    private static final int MOST = 100_000;

    /** Of the states that are held at once. */
    private static final int MOST_BYTES = 16 << 20;

    private final Simulation simulation;
    private final boolean leaping;
    private final int[] moves;
    private final int bufferBytes;
    private final List<Successor> held = new ArrayList<>();
    private int count;

    /** One is used again and again, since a search makes millions. {@code way} is the move, or the leap's number. */
    static final class Successor {
        final byte[] state;
        int way;
        int steps;
        boolean won;

        Successor(int bytes) {
            state = new byte[bytes];
        }
    }

    Successors(Simulation simulation, boolean leaping, int bufferBytes) {
        this.simulation = simulation;
        this.leaping = leaping;
        this.bufferBytes = bufferBytes;
        moves = leaping ? new int[0] : simulation.everyMove().limit(MOST + 1).toArray();
    }

    int count() {
        return count;
    }

    Successor get(int index) {
        return held.get(index);
    }

    /** Says whether all were found: there may be too many, or no time. */
    boolean expand(byte[] state, Effort effort) {
        count = 0;
        simulation.restore(state);
        if (leaping) {
            simulation.leaps((steps, won) -> add(count, steps, won));
        }
        for (int i = 0; i < moves.length; i++) {
            if (i == MOST || ((i + 1) % STEPS_BETWEEN_CHECKS == 0 && effort.isSpent())) {
                return false;
            }
            Simulation.Status status = simulation.step(moves[i]);
            if (status == Simulation.Status.PLAYING || status == Simulation.Status.WON) {
                add(moves[i], 1, status == Simulation.Status.WON);
            }
            if (status != Simulation.Status.REFUSED) {
                simulation.restore(state);
            }
        }
        return count <= held.size();
    }

    /** The moves of one way out of a state. */
    List<Integer> spell(byte[] state, int way) {
        simulation.restore(state);
        return leaping ? simulation.spell(way) : List.of(way);
    }

    private void add(int way, int steps, boolean won) {
        if (count == held.size() && count < MOST_BYTES / bufferBytes) {
            held.add(new Successor(bufferBytes));
        }
        if (count < held.size()) {
            Successor next = held.get(count);
            simulation.save(next.state);
            next.way = way;
            next.steps = steps;
            next.won = won;
        }
        count++;
    }
}
