package proofplay.view.synapse;

import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Node;
import proofplay.view.Palette;

/** The colours of charges and nodes. Each also has a shape of its own. */
enum Inks {
    USUAL,
    /** After the palette of Okabe and Ito. */
    COLOR_BLIND;

    int of(Charge charge) {
        return charge == Charge.POSITIVE ? either(Palette.ROSE, 0xfff07a1a) : either(Palette.CYAN, 0xff56b4e9);
    }

    int of(Node node) {
        return switch (node.type()) {
            case EMITTER, BULB -> of(node.charge());
            case INVERTER -> either(0xffb48cff, 0xffcc79a7);
            case RELAY -> either(0xff6ee7a8, 0xffeeeeee);
            case OR -> either(0xffffb066, 0xff14b88a);
            case AND -> either(0xff7fb0ff, 0xff4d86e0);
            case XOR -> either(0xffe6ee7a, 0xfff0e442);
        };
    }

    private int either(int usual, int safe) {
        return this == USUAL ? usual : safe;
    }
}
