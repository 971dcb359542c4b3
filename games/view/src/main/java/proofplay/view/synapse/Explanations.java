package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.Violation;

/** The rules in a player's words, which name no ids or coordinates. */
final class Explanations {
    private Explanations() {}

    static String why(Violation.Reason reason, SynapseLevel level) {
        return switch (reason) {
            case UNKNOWN_NODE -> tr("There is no such node.");
            case FIXED_NODE -> tr("That node is bolted down. Take it to another node to link them.");
            case OFF_BOARD -> tr("Nodes stay on the board.");
            case SLOT_TAKEN -> tr("That slot is taken.");
            case NOT_STRAIGHT -> tr("Links run along a row, a column or a diagonal.");
            case OUT_OF_REACH ->
                tr("Too far: the reach here is {0}.", level.reach().orElse(0));
            case BLOCKED -> tr("Something is in the way of that link.");
            case OVER_CAPACITY ->
                tr("No free port: the dots show a node's inputs at the left and outputs at the right.");
            case CROSSING -> tr("Links cannot cross or overlap.");
        };
    }

    static String name(NodeType type, Charge charge) {
        boolean positive = charge == Charge.POSITIVE;
        return switch (type) {
            case EMITTER -> positive ? tr("Emitter") : tr("Anti-emitter");
            case BULB -> positive ? tr("Bulb") : tr("Anti-bulb");
            case INVERTER -> tr("Inverter");
            case RELAY -> tr("Relay");
            case OR -> tr("Or");
            case AND -> tr("And");
            case XOR -> tr("Xor");
        };
    }

    static String about(Node node) {
        boolean positive = node.charge() == Charge.POSITIVE;
        return switch (node.type()) {
            case EMITTER -> positive ? tr("Emitter: sends hearts.") : tr("Emitter: sends anti-hearts.");
            case BULB -> positive ? tr("Bulb: lit by a heart.") : tr("Anti-bulb: lit by an anti-heart.");
            case INVERTER -> tr("Inverter: turns a particle upside down.");
            case RELAY -> tr("Relay: passes a particle on down each of its links.");
            case OR -> tr("Or: waits for all its inputs, and sends a heart if any is one.");
            case AND -> tr("And: waits for all its inputs, and sends a heart if all are hearts.");
            case XOR -> tr("Xor: waits for all its inputs, and sends a heart if an odd number are hearts.");
        };
    }
}
