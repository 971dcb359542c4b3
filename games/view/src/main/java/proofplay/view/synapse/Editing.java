package proofplay.view.synapse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Ruling;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.rules.synapse.Violation;

/** The player's position, with its past and undone future. */
final class Editing {
    private final Deque<Position> past = new ArrayDeque<>();
    private final Deque<Position> future = new ArrayDeque<>();
    /** Moves that a locked link forbids on their own, by node. They are made along with the move that allows them. */
    private final Map<Integer, Slot> waiting = new TreeMap<>();

    private Position position;

    Editing(Position start) {
        position = start;
    }

    Position position() {
        return position;
    }

    /** The node on a slot, or -1. */
    int nodeAt(Slot slot) {
        for (int node = 0; node < position.level().nodes().size(); node++) {
            if (position.slot(node).equals(slot)) {
                return node;
            }
        }
        return -1;
    }

    /** What taking a node to a slot would give: a link to the node there, made or removed, or else a move. */
    Ruling drop(int node, Slot slot) {
        if (isMove(node, slot)) {
            Map<Integer, Slot> all = new TreeMap<>(waiting);
            all.put(node, slot);
            Ruling together = move(all);
            return together instanceof Position || nodeAt(slot) >= 0 ? together : move(Map.of(node, slot));
        }
        SynapseSolution solution = position.solution();
        Link link = link(node, nodeAt(slot));
        return position.level().rule(isLinked(node, slot) ? solution.withoutLink(link) : solution.withLink(link));
    }

    /** The moves by which two nodes change places, along with those that wait. */
    Map<Integer, Slot> swapping(int one, int other) {
        Map<Integer, Slot> all = new TreeMap<>(waiting);
        all.put(one, waiting.getOrDefault(other, position.slot(other)));
        all.put(other, waiting.getOrDefault(one, position.slot(one)));
        return all;
    }

    /** Lets refused moves wait if only a locked link is against them, and says whether they do. */
    boolean postpone(Map<Integer, Slot> moves, Violation violation) {
        if (!violation.links().isEmpty()) {
            waiting.putAll(moves);
        }
        return !violation.links().isEmpty();
    }

    /** Whether the level has two nodes that could change places. */
    boolean canSwap() {
        return position.level().nodes().stream().filter(node -> !node.fixed()).count() > 1;
    }

    /** Whether a slot is free for a node, or will be once a waiting move is made. */
    boolean isMove(int node, Slot slot) {
        int other = nodeAt(slot);
        return other < 0
                || (waiting.containsKey(other)
                        && !position.level().nodes().get(node).fixed());
    }

    Map<Integer, Slot> waiting() {
        return waiting;
    }

    /** Lets a refused move wait if only a locked link is against it, and says whether it does. */
    boolean postpone(int node, Slot slot, Violation violation) {
        boolean waits = isMove(node, slot) && !violation.links().isEmpty();
        if (waits) {
            waiting.values().remove(slot);
            waiting.put(node, slot);
        }
        return waits;
    }

    /** Whether the player has linked a node to the one on a slot. */
    boolean isLinked(int node, Slot slot) {
        return position.solution().links().contains(link(node, nodeAt(slot)));
    }

    /** The slots of the nodes that one can be linked to. */
    List<Slot> partners(int node) {
        return IntStream.range(0, position.level().nodes().size())
                .filter(other -> other != node)
                .mapToObj(position::slot)
                .filter(slot -> slot.linesUpWith(position.slot(node))
                        && !isLinked(node, slot)
                        && drop(node, slot) instanceof Position)
                .toList();
    }

    /** The position without the player's links at a node, if it has any. */
    Optional<Ruling> isolate(int node) {
        String id = position.level().nodes().get(node).id();
        SynapseSolution solution = position.solution();
        List<Link> kept = solution.links().stream()
                .filter(link -> !link.source().equals(id) && !link.target().equals(id))
                .toList();
        return kept.equals(solution.links())
                ? Optional.empty()
                : Optional.of(position.level().rule(new SynapseSolution(solution.moves(), kept)));
    }

    Ruling unlink(int link) {
        return position.level()
                .rule(position.solution().withoutLink(position.links().get(link)));
    }

    void accept(Position next) {
        past.push(position);
        future.clear();
        waiting.clear();
        position = next;
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo() {
        waiting.clear();
        future.push(position);
        position = past.pop();
    }

    void redo() {
        past.push(position);
        position = future.pop();
        waiting.clear();
    }

    private Link link(int source, int target) {
        return new Link(
                position.level().nodes().get(source).id(),
                position.level().nodes().get(target).id());
    }

    /** The player's own links give way to a move that would break them; locked ones do not. */
    Ruling move(Map<Integer, Slot> moves) {
        SynapseSolution solution = position.solution();
        for (Map.Entry<Integer, Slot> move : moves.entrySet()) {
            solution = solution.withMove(position.level().nodes().get(move.getKey()), move.getValue());
        }
        Ruling ruling = position.level().rule(solution);
        while (ruling instanceof Violation violation
                && !violation.links().isEmpty()
                && solution.links().contains(violation.links().get(0))) {
            solution = solution.withoutLink(violation.links().get(0));
            ruling = position.level().rule(solution);
        }
        return ruling;
    }
}
