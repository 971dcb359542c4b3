package proofplay.solvers.synapse;

import static proofplay.rules.synapse.NodeType.AND;
import static proofplay.rules.synapse.NodeType.INVERTER;
import static proofplay.rules.synapse.NodeType.OR;
import static proofplay.rules.synapse.NodeType.RELAY;
import static proofplay.rules.synapse.NodeType.XOR;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Slot;
import proofplay.solvers.Generator;

/**
 * What a generated level is made of.
 *
 * @param parts how many nodes are neither emitters nor bulbs
 * @param gates how many of the parts are gates
 * @param kinds what the parts are drawn from
 * @param moves the level's par
 */
record Recipe(
        int width,
        int height,
        int reach,
        int emitters,
        int bulbs,
        int parts,
        int gates,
        List<NodeType> kinds,
        int moves) {
    private static final List<NodeType> PLAIN = List.of(RELAY, INVERTER);
    private static final List<NodeType> ALL = List.of(RELAY, INVERTER, OR, AND, XOR);
    private static final List<Recipe> BY_DIFFICULTY = List.of(
            new Recipe(5, 4, 2, 1, 2, 2, 0, PLAIN, 1),
            new Recipe(6, 4, 2, 1, 2, 3, 0, PLAIN, 2),
            new Recipe(6, 5, 2, 2, 3, 4, 1, ALL, 3),
            new Recipe(7, 6, 2, 2, 3, 6, 1, ALL, 4),
            new Recipe(8, 6, 2, 3, 4, 7, 2, ALL, 5));

    static Recipe of(int difficulty) {
        if (difficulty < Generator.EASIEST || difficulty > Generator.HARDEST) {
            throw new IllegalArgumentException("The difficulty runs from " + Generator.EASIEST + " to "
                    + Generator.HARDEST + ", and " + difficulty + " was given.");
        }
        return BY_DIFFICULTY.get(difficulty - Generator.EASIEST);
    }

    /** Every slot of the board, in a list that the caller may change. */
    List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (int cell = 0; cell < width * height; cell++) {
            slots.add(new Slot(cell % width, cell / width));
        }
        return slots;
    }
}
