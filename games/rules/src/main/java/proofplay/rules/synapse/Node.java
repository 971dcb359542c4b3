package proofplay.rules.synapse;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A piece on the board.
 *
 * @param at where it starts
 * @param charge what an emitter sends or a bulb needs; positive, and without meaning, for other types
 */
public record Node(String id, NodeType type, Slot at, Charge charge, int inputs, int outputs, boolean fixed) {
    public static final int MAX_ID = 64;
    public static final int MAX_INPUTS = 4;
    public static final int MAX_OUTPUTS = 8;

    /** What comes out when the node fires with this many positive inputs. A bulb gives back what it received. */
    public Charge result(int positives) {
        boolean positive = switch (type) {
            case EMITTER -> charge == Charge.POSITIVE;
            case BULB, RELAY, OR -> positives > 0;
            case INVERTER -> positives == 0;
            case AND -> positives == inputs;
            case XOR -> positives % 2 == 1;
        };
        return positive ? Charge.POSITIVE : Charge.NEGATIVE;
    }

    /** The same node starting elsewhere. */
    public Node placed(Slot slot, boolean isFixed) {
        return new Node(id, type, slot, charge, inputs, outputs, isFixed);
    }

    public Map<String, Object> toTree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("id", id);
        tree.put("type", type.word());
        tree.put("at", at.toTree());
        if (type.isCharged()) {
            tree.put("charge", charge.word());
        }
        if (inputs != type.defaultInputs()) {
            tree.put("inputs", inputs);
        }
        if (outputs != type.defaultOutputs()) {
            tree.put("outputs", outputs);
        }
        if (fixed) {
            tree.put("fixed", true);
        }
        return tree;
    }
}
