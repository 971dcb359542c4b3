package proofplay.solvers.synapse;

import static proofplay.solvers.synapse.Formula.FALSE;
import static proofplay.solvers.synapse.Formula.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.rules.synapse.Violation;
import proofplay.solvers.Effort;
import proofplay.solvers.synapse.Formula.Answer;

/** A level as a formula whose models are legal positions, with literals to ask questions of it. */
final class Model {
    private final Formula formula;
    private final Pieces pieces;
    private final Lines lines;
    private final Circuit circuit;
    private final int[] live;
    private final int anyMoves;
    private int[] moveCounts = {};
    private int[] linkCounts = {};

    private Model(SynapseLevel level, OptionalInt mostMoves, Effort effort) {
        formula = new Formula(effort);
        pieces = new Pieces(formula, level, mostMoves);
        lines = new Lines(formula, pieces);
        circuit = new Circuit(formula, pieces, lines);
        lines.carry(circuit.links);
        live = new int[pieces.nodes.size()];
        Arrays.setAll(live, this::liveInAnyPiece);
        int[][] arcs = circuit.innerArcs();
        anyMoves = mostMoves.isPresent() ? FALSE : rankLookalikes(arcs);
        Loops.forbid(formula, arcs);
    }

    /** The positions within this many moves of the start. */
    static Model within(int moves, SynapseLevel level, Effort effort) {
        return new Model(level, OptionalInt.of(moves), effort);
    }

    /** Every position. */
    static Model open(SynapseLevel level, Effort effort) {
        return new Model(level, OptionalInt.empty(), effort);
    }

    /** Keeps only the positions that light every bulb. */
    Model winning() {
        for (int node = 0; node < live.length; node++) {
            if (pieces.nodes.get(node).type() == NodeType.BULB) {
                formula.require(live[node]);
            }
        }
        return this;
    }

    /** A literal for a bulb being lit, or another node helping to light one. */
    int live(int node) {
        return live[node];
    }

    /** For an open model: a literal that speeds up a question to which the number of moves is of no concern. */
    int anyMoves() {
        return anyMoves;
    }

    /** A literal for making fewer moves than a position does. */
    int fewerMoves(Position than) {
        if (than.moves() >= moveCounts.length) {
            moveCounts = formula.atLeast(pieces.moved, than.moves());
        }
        return -moveCounts[than.moves()];
    }

    /** Keeps only the positions with no more moves than this one. */
    void limitMoves(Position to) {
        formula.require(-formula.atLeast(pieces.moved, to.moves() + 1)[to.moves() + 1]);
    }

    /**
     * Keeps only the wins with fewer links than this one. Each link fills an input of a live node, so counting those
     * inputs counts the links, and says far more to the engine.
     */
    void requireFewerLinks(Position than) {
        int links = than.solution().links().size();
        if (links >= linkCounts.length) {
            int[] inputs = IntStream.range(0, live.length)
                    .flatMap(node -> IntStream.range(
                                    pieces.lockedIn[node],
                                    pieces.nodes.get(node).inputs())
                            .map(input -> live[node]))
                    .toArray();
            linkCounts = formula.atLeast(inputs, links);
        }
        formula.require(-linkCounts[links]);
    }

    Answer solve(long conflicts, int... assumptions) {
        return formula.solve(conflicts, assumptions);
    }

    /** For an open model: looks for a position that leaves these nodes idle and one more, and rules out all others. */
    Answer solveSparingMore(BitSet idle, long conflicts) {
        idle.stream().forEach(node -> formula.require(-live[node]));
        formula.require(IntStream.range(0, live.length)
                .filter(node -> !idle.get(node))
                .map(node -> -live[node])
                .toArray());
        // Ranking lookalikes changes which of them is idle, so it may be used only while none is named.
        return formula.solve(conflicts, idle.isEmpty() ? anyMoves : TRUE);
    }

    /** For an open model: keeps only the positions that would be legal with a wall on this slot. */
    void wallOff(Slot slot) {
        formula.require(-lines.isUsed(slot));
    }

    /** The position found by the last {@link Answer#YES}, as the ordinary rules see it. */
    Position position() {
        Map<String, Slot> moves = new HashMap<>();
        List<Link> links = new ArrayList<>();
        for (int piece = 0; piece < pieces.count; piece++) {
            if (!formula.holds(pieces.present[piece])) {
                continue;
            }
            Node node = role(piece);
            Slot slot = pieces.slot(chosen(pieces.at[piece]));
            if (!slot.equals(node.at())) {
                moves.put(node.id(), slot);
            }
            for (int target = 0; target < pieces.count; target++) {
                if (!pieces.locked[piece][target] && formula.holds(circuit.links[piece][target])) {
                    links.add(new Link(node.id(), role(target).id()));
                }
            }
        }
        return switch (pieces.level.rule(new SynapseSolution(moves, links))) {
            case Position position -> position;
            case Violation violation ->
                throw new IllegalStateException("The solver broke a rule: " + violation.message());
        };
    }

    private Node role(int piece) {
        return pieces.nodes.get(chosen(pieces.plays[piece]));
    }

    private int chosen(int[] literals) {
        return IntStream.range(0, literals.length)
                .filter(i -> formula.holds(literals[i]))
                .findFirst()
                .orElseThrow();
    }

    private int liveInAnyPiece(int node) {
        if (pieces.plays[node][node] == TRUE) {
            return circuit.live[node];
        }
        int anywhere = formula.variable();
        for (int piece = 0; piece < pieces.count; piece++) {
            formula.require(-pieces.plays[piece][node], -circuit.live[piece], anywhere);
            formula.require(-pieces.plays[piece][node], circuit.live[piece], -anywhere);
        }
        return anywhere;
    }

    /**
     * When moves cost nothing, loose nodes of one kind can trade places. So those with more outputs are used first,
     * and equal ones stand along the signal in the level's order, which is said by adding arcs between them.
     */
    private int rankLookalikes(int[][] arcs) {
        int ranked = formula.variable();
        for (int first = 0; first < live.length; first++) {
            for (int second = 0; second < live.length; second++) {
                Node one = pieces.nodes.get(first);
                Node other = pieces.nodes.get(second);
                if (!pieces.isLoose(first) || !pieces.isLoose(second) || !areAlike(one, other)) {
                    continue;
                }
                if (one.outputs() > other.outputs()) {
                    formula.require(-ranked, -live[second], live[first]);
                } else if (one.outputs() == other.outputs() && first < second) {
                    formula.require(-ranked, -live[second], live[first]);
                    arcs[first][second] = formula.any(arcs[first][second], ranked);
                }
            }
        }
        return ranked;
    }

    /** Bulbs are left out, because a question may name the ones to light. */
    private static boolean areAlike(Node one, Node other) {
        return one.type() == other.type()
                && one.type() != NodeType.BULB
                && one.charge() == other.charge()
                && one.inputs() == other.inputs();
    }
}
