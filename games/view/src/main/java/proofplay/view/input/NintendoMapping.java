package proofplay.view.input;

import java.util.List;

/** What the face buttons of a Nintendo pad mean, since their letters stand in other places than on other pads. */
public enum NintendoMapping {
    /** By position: the bottom button is A, as on any other pad. */
    PHYSICAL(Pad.A, Pad.B, Pad.X, Pad.Y),
    /** By the printed letter: the right button is A. */
    ACCURATE(Pad.B, Pad.A, Pad.Y, Pad.X),
    /** In the order in which the hardware numbers them: right, top, bottom, left. */
    NONE(Pad.X, Pad.A, Pad.Y, Pad.B);

    private final Pad bottom;
    private final Pad right;
    private final Pad left;
    private final Pad top;

    NintendoMapping(Pad bottom, Pad right, Pad left, Pad top) {
        this.bottom = bottom;
        this.right = right;
        this.left = left;
        this.top = top;
    }

    Pad meaning(Pad position) {
        return switch (position) {
            case A -> bottom;
            case B -> right;
            case X -> left;
            case Y -> top;
            default -> position;
        };
    }

    Pad position(Pad meaning) {
        return List.of(Pad.A, Pad.B, Pad.X, Pad.Y).stream()
                .filter(position -> meaning(position) == meaning)
                .findFirst()
                .orElse(meaning);
    }
}
