package proofplay.solvers.packaged;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.packaged.Moves;
import proofplay.rules.packaged.Simulation;
import proofplay.solvers.Effort;

/**
 * A best-first search from where a simulation stands. With a weight of 1 it is A*, which ends only when no state is left that could lead to a shorter win,
 * given that the game's bound never overestimates. A greater weight finds some win sooner.
 */
final class Search {
    private static final int STATES_BETWEEN_CHECKS = 16;

    /** The depth of a state that leads to no win. No way to it is shorter. */
    private static final int DEAD = -1;

    private final Simulation simulation;
    private final boolean guided;
    private final int weight;
    private final Effort effort;
    private final States states;
    private final Successors successors;
    private final BucketQueue queue = new BucketQueue();
    private final BitSet expanded = new BitSet();
    private final byte[] present;
    private @Nullable Win best;
    private int visits;

    /** The last stretch of a win: from which state, by which way. */
    private record Win(int state, int way, int steps) {}

    sealed interface Result {}

    record Found(List<Integer> moves, boolean shortest) implements Result {}

    /** Every state that could lead to a win has been tried. */
    record Exhausted() implements Result {}

    /** Time or memory ran out. */
    record Stopped() implements Result {}

    /** The simulation is of no other use afterwards. With a weight of 0, the game's bound is not asked for. */
    Search(Simulation simulation, boolean leaping, int weight, Effort effort) {
        this.simulation = simulation;
        guided = weight > 0;
        this.weight = Math.max(1, weight);
        this.effort = effort;
        states = new States(simulation.stateBytes(), effort.memoryBytes());
        present = states.buffer();
        successors = new Successors(simulation, leaping, present.length);
    }

    Result run() {
        simulation.save(present);
        boolean complete = visit(present, 0, 0);
        while (complete && !queue.isEmpty()) {
            int state = queue.take();
            if (best != null && (weight > 1 || best.steps() <= queue.lowest())) {
                break;
            }
            complete = expanded.get(state) || expand(state);
        }
        if (best != null) {
            return new Found(path(best), complete && weight == 1);
        }
        return complete ? new Exhausted() : new Stopped();
    }

    /** Says whether there was time and room. */
    private boolean expand(int state) {
        expanded.set(state);
        int depth = states.depth(state);
        states.read(state, present);
        if (isSpent() || depth >= Moves.MOST || !successors.expand(present, effort)) {
            return false;
        }
        for (int i = 0; i < successors.count(); i++) {
            Successors.Successor next = successors.get(i);
            if (next.won && (best == null || depth + next.steps < best.steps())) {
                best = new Win(state, next.way, depth + next.steps);
            } else if (!next.won && (isSpent() || !visit(next.state, state, depth + next.steps))) {
                return false;
            }
        }
        return true;
    }

    /** Queues a state, unless it was reached in as few steps before. Says whether there was room. */
    private boolean visit(byte[] bytes, int parent, int depth) {
        int known = states.count();
        int state = states.number(bytes);
        if (state == States.FULL) {
            return false;
        }
        if (state == known || (depth < states.depth(state) && (weight == 1 || !expanded.get(state)))) {
            simulation.restore(bytes);
            int bound = guided ? simulation.bound() : 1;
            states.link(state, parent, bound == Simulation.HOPELESS ? DEAD : depth);
            if (bound != Simulation.HOPELESS) {
                expanded.clear(state);
                queue.add(state, depth + (long) weight * bound);
            }
        }
        return true;
    }

    private boolean isSpent() {
        return ++visits % STATES_BETWEEN_CHECKS == 0 && effort.isSpent();
    }

    /** No move is stored, to save memory, so each is found again. */
    private List<Integer> path(Win win) {
        Deque<List<Integer>> stretches = new ArrayDeque<>();
        byte[] wanted = states.buffer();
        states.read(win.state(), present);
        stretches.push(successors.spell(present, win.way()));
        Effort unhurried = Effort.of(Duration.ofMinutes(1));
        for (int state = win.state(); state != 0; state = states.parent(state)) {
            states.read(state, wanted);
            states.read(states.parent(state), present);
            Successors.Successor link = IntStream.range(
                            0, successors.expand(present, unhurried) ? successors.count() : 0)
                    .mapToObj(successors::get)
                    .filter(next -> !next.won && Arrays.equals(next.state, wanted))
                    .min(Comparator.comparingInt(next -> next.steps))
                    .orElseThrow(PackagedSolver::brokenPromise);
            stretches.push(successors.spell(present, link.way));
        }
        return stretches.stream().flatMap(List::stream).toList();
    }
}
