package proofplay.solvers.synapse;

import static proofplay.solvers.synapse.Formula.FALSE;
import static proofplay.solvers.synapse.Formula.TRUE;

import java.util.Arrays;
import java.util.List;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;

/**
 * The logic of links: capacities and charges. A piece is live when it fires and its result goes on to a lit bulb. The
 * player's links join live pieces only, which loses nothing, as any other link can be taken out of a win.
 */
final class Circuit {
    /** By source and target piece. */
    final int[][] links;
    /** By piece. */
    final int[] live;

    private final int[] positive;
    private final Formula formula;
    private final Pieces pieces;

    Circuit(Formula formula, Pieces pieces, Lines lines) {
        this.formula = formula;
        this.pieces = pieces;
        links = Formula.table(pieces.count, pieces.count);
        live = new int[pieces.count];
        positive = new int[pieces.count];
        for (int piece = 0; piece < pieces.count; piece++) {
            live[piece] = formula.variable();
            positive[piece] = formula.variable();
            formula.require(-live[piece], pieces.present[piece]);
        }
        for (int source = 0; source < pieces.count; source++) {
            for (int target = 0; target < pieces.count; target++) {
                if (pieces.locked[source][target]) {
                    links[source][target] = TRUE;
                } else if (lines.canJoin(source, target) && hasRoom(source, target)) {
                    links[source][target] = formula.variable();
                    formula.require(-links[source][target], live[target]);
                }
            }
        }
        for (int piece = 0; piece < pieces.count; piece++) {
            send(piece);
            receive(piece);
            fire(piece);
        }
    }

    /** A literal for a link feeding a live piece. A locked link may well feed a dead one. */
    int feeds(int source, int target) {
        return pieces.locked[source][target] ? live[target] : links[source][target];
    }

    private boolean hasRoom(int source, int target) {
        List<Node> nodes = pieces.nodes;
        return (source >= nodes.size()
                        || pieces.lockedOut[source] < nodes.get(source).outputs())
                && (target >= nodes.size()
                        || pieces.lockedIn[target] < nodes.get(target).inputs());
    }

    private void send(int piece) {
        int most = pieces.roles(piece).stream().mapToInt(Node::outputs).max().orElse(0);
        int[] sent = formula.atLeast(links[piece], most + 1);
        for (int n = 1; n <= most + 1; n++) {
            int needed = n;
            formula.require(-sent[n], pieces.is(piece, node -> node.outputs() >= needed));
        }
        int[] onward = new int[pieces.count];
        Arrays.setAll(onward, target -> feeds(piece, target));
        formula.requireAny(onward, -live[piece], pieces.is(piece, node -> node.type() == NodeType.BULB));
    }

    private void receive(int piece) {
        int most = pieces.roles(piece).stream().mapToInt(Node::inputs).max().orElse(0);
        int[] incoming = Formula.column(links, piece);
        int[] received = formula.atLeast(incoming, most + 1);
        for (int n = 1; n <= most + 1; n++) {
            int needed = n;
            int hasInput = pieces.is(piece, node -> node.inputs() >= needed);
            formula.require(-received[n], hasInput);
            formula.require(-live[piece], -hasInput, received[n]);
        }
        formula.requireAny(incoming, -live[piece], pieces.is(piece, node -> node.inputs() == 0));
        for (int source = 0; source < pieces.count; source++) {
            formula.require(-feeds(source, piece), live[source]);
        }
    }

    private void fire(int piece) {
        int result = positive[piece];
        formula.require(-pieces.is(piece, node -> node.type().isCharged() && node.charge() == Charge.POSITIVE), result);
        formula.require(
                -pieces.is(piece, node -> node.type().isCharged() && node.charge() == Charge.NEGATIVE), -result);
        int passesPositive = pieces.is(piece, node -> copies(node) || node.type() == NodeType.OR);
        int passesNegative = pieces.is(piece, node -> copies(node) || node.type() == NodeType.AND);
        int inverts = pieces.is(piece, node -> node.type() == NodeType.INVERTER);
        for (int source = 0; source < pieces.count; source++) {
            int feeds = feeds(source, piece);
            formula.require(-feeds, -passesPositive, -positive[source], result);
            formula.require(-feeds, -passesNegative, positive[source], -result);
            formula.require(-feeds, -inverts, positive[source], result);
            formula.require(-feeds, -inverts, -positive[source], -result);
        }
        List<Node> gates = pieces.roles(piece).stream()
                .filter(node -> node.type().isGate())
                .toList();
        if (!gates.isEmpty()) {
            combine(piece, gates);
        }
    }

    private void combine(int piece, List<Node> gates) {
        int[] hearts = new int[pieces.count];
        Arrays.setAll(hearts, source -> -formula.any(-links[source][piece], -positive[source]));
        int[] received = formula.atLeast(
                hearts, gates.stream().mapToInt(Node::inputs).max().orElse(0) + 1);
        for (Node gate : gates) {
            int plays = pieces.plays[piece][pieces.level.indexOf(gate.id())];
            for (int n = 0; n <= gate.inputs(); n++) {
                int result = gate.result(n) == Charge.POSITIVE ? positive[piece] : -positive[piece];
                formula.require(-plays, -live[piece], -received[n], received[n + 1], result);
            }
        }
    }

    private static boolean copies(Node node) {
        return node.type() == NodeType.RELAY || node.type() == NodeType.BULB;
    }

    /** The arcs that could form a loop, which would feed itself in the formula and never fires in the game. */
    int[][] innerArcs() {
        int[][] arcs = Formula.table(pieces.count, pieces.count);
        for (int source = 0; source < pieces.count; source++) {
            for (int target = 0; target < pieces.count; target++) {
                arcs[source][target] = isInner(source) && isInner(target) ? feeds(source, target) : FALSE;
            }
        }
        return arcs;
    }

    private boolean isInner(int piece) {
        return piece >= pieces.nodes.size() || !pieces.nodes.get(piece).type().isCharged();
    }
}
