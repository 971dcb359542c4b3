package proofplay.solvers.synapse;

import static proofplay.solvers.synapse.Formula.FALSE;
import static proofplay.solvers.synapse.Formula.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;

/**
 * What stands where. The first pieces are the level's nodes. Under a limit of k moves, a loose node's piece either stays
 * at home or is absent, and k further pieces, the stand-ins, each play one absent node anywhere on the board. What the
 * engine learns about a stand-in then holds for every node that it could play, and the formula grows with k rather than
 * with the number of nodes. Slots are numbered as cells, row by row.
 */
final class Pieces {
    static final int ROAMS = -1;

    final SynapseLevel level;
    final List<Node> nodes;
    final int count;
    final int cells;
    /** By piece and cell. */
    final int[][] at;
    /** By piece and node. */
    final int[][] plays;
    /** By piece. */
    final int[] present;
    /** By node. */
    final int[] moved;
    /** The only cell that a piece can be on, or {@link #ROAMS}. */
    final int[] anchor;
    /** The piece that never leaves a cell, or -1. */
    final int[] resident;

    final boolean[] wall;
    /** By source and target piece. */
    final boolean[][] locked;

    final int[] lockedIn;
    final int[] lockedOut;

    private final Formula formula;

    Pieces(Formula formula, SynapseLevel level, OptionalInt mostMoves) {
        this.formula = formula;
        this.level = level;
        nodes = level.nodes();
        count = nodes.size() + mostMoves.orElse(0);
        cells = level.width() * level.height();
        at = Formula.table(count, cells);
        plays = Formula.table(count, nodes.size());
        present = new int[count];
        moved = new int[nodes.size()];
        anchor = new int[count];
        resident = new int[cells];
        wall = new boolean[cells];
        locked = new boolean[count][count];
        lockedIn = new int[count];
        lockedOut = new int[count];
        readBoard(mostMoves.orElse(1) == 0);
        for (int node = 0; node < nodes.size(); node++) {
            placeNode(node, mostMoves.isPresent());
        }
        int[] earlier = new int[nodes.size() + 1];
        Arrays.fill(earlier, TRUE);
        for (int standIn = nodes.size(); standIn < count; standIn++) {
            placeStandIn(standIn);
            earlier = castAfter(standIn, earlier);
        }
        mostMoves.ifPresent(most -> formula.require(-formula.atLeast(moved, most + 1)[most + 1]));
    }

    /** Whether a node may go anywhere: it is not fixed, and no locked link holds it. */
    boolean isLoose(int node) {
        return !nodes.get(node).fixed() && lockedIn[node] + lockedOut[node] == 0;
    }

    /** The nodes that a piece could be. */
    List<Node> roles(int piece) {
        List<Node> roles = new ArrayList<>();
        for (int node = 0; node < nodes.size(); node++) {
            if (plays[piece][node] != FALSE) {
                roles.add(nodes.get(node));
            }
        }
        return roles;
    }

    /** A literal for a piece, if it is present, being a node of some kind. */
    int is(int piece, Predicate<Node> kind) {
        if (piece < nodes.size()) {
            return kind.test(nodes.get(piece)) ? TRUE : FALSE;
        }
        int[] matching = new int[nodes.size()];
        Arrays.setAll(matching, node -> kind.test(nodes.get(node)) ? plays[piece][node] : FALSE);
        return formula.any(matching);
    }

    Slot slot(int cell) {
        return new Slot(cell % level.width(), cell / level.width());
    }

    int cell(Slot slot) {
        return slot.y() * level.width() + slot.x();
    }

    private void readBoard(boolean frozen) {
        Arrays.fill(anchor, ROAMS);
        Arrays.fill(resident, -1);
        level.walls().forEach(slot -> wall[cell(slot)] = true);
        for (int node = 0; node < nodes.size(); node++) {
            if (frozen || nodes.get(node).fixed()) {
                resident[cell(nodes.get(node).at())] = node;
            }
        }
        for (Link link : level.links()) {
            int source = level.indexOf(link.source());
            int target = level.indexOf(link.target());
            locked[source][target] = true;
            lockedOut[source]++;
            lockedIn[target]++;
        }
    }

    private void placeNode(int node, boolean standIns) {
        int home = cell(nodes.get(node).at());
        present[node] = TRUE;
        plays[node][node] = TRUE;
        moved[node] = resident[home] == node ? FALSE : formula.variable();
        if (moved[node] == FALSE) {
            anchor[node] = home;
            at[node][home] = TRUE;
        } else if (standIns && isLoose(node)) {
            anchor[node] = home;
            at[node][home] = -moved[node];
            present[node] = -moved[node];
            plays[node][node] = -moved[node];
            for (int standIn = nodes.size(); standIn < count; standIn++) {
                plays[standIn][node] = formula.variable();
            }
            formula.require(Formula.column(plays, node));
            formula.atMostOne(Formula.column(plays, node));
        } else {
            roam(node, home);
        }
    }

    private void placeStandIn(int standIn) {
        present[standIn] = formula.any(plays[standIn]);
        roam(standIn, -1);
        for (int node = 0; node < nodes.size(); node++) {
            formula.require(
                    -plays[standIn][node], -at[standIn][cell(nodes.get(node).at())]);
        }
    }

    private void roam(int piece, int home) {
        for (int cell = 0; cell < cells; cell++) {
            if (!wall[cell] && resident[cell] < 0) {
                at[piece][cell] = cell == home ? -moved[piece] : formula.variable();
                formula.require(-at[piece][cell], present[piece]);
            }
        }
        formula.requireAny(at[piece], -present[piece]);
        formula.atMostOne(at[piece]);
    }

    /**
     * Stand-ins are interchangeable, so each plays one node, later in the level than that of the stand-in before it.
     *
     * @param earlier for each n, whether the stand-in before plays one of the first n nodes
     * @return the same for this stand-in
     */
    private int[] castAfter(int standIn, int[] earlier) {
        int[] among = new int[nodes.size() + 1];
        among[0] = FALSE;
        for (int node = 0; node < nodes.size(); node++) {
            int role = plays[standIn][node];
            among[node + 1] = formula.any(among[node], role);
            if (role != FALSE) {
                formula.require(-among[node], -role);
                formula.require(-among[node + 1], earlier[node]);
            }
        }
        return among;
    }
}
