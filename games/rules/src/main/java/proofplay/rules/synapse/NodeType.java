package proofplay.rules.synapse;

import java.util.Locale;

/** The kinds of node, with the capacities they have unless a level says otherwise. */
public enum NodeType {
    EMITTER(0, 1),
    BULB(1, 0),
    INVERTER(1, 1),
    RELAY(1, 2),
    OR(2, 1),
    AND(2, 1),
    XOR(2, 1);

    private final int defaultInputs;
    private final int defaultOutputs;

    NodeType(int defaultInputs, int defaultOutputs) {
        this.defaultInputs = defaultInputs;
        this.defaultOutputs = defaultOutputs;
    }

    public int defaultInputs() {
        return defaultInputs;
    }

    public int defaultOutputs() {
        return defaultOutputs;
    }

    public boolean isGate() {
        return this == OR || this == AND || this == XOR;
    }

    /** Whether a node of this type has a charge of its own. */
    public boolean isCharged() {
        return this == EMITTER || this == BULB;
    }

    /** The word in level files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
