package proofplay.view.synapse;

import static proofplay.view.Texts.mark;

import java.util.List;
import proofplay.view.input.Bind;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** Synapse without a pointer: a cursor picks nodes up and puts them down. */
final class SynapseBinds {
    static final Bind UP = Bind.of("synapse.up", mark("Up")).keys(Key.UP, Key.W).buttons(Pad.UP, Pad.LEFT_STICK_UP);
    static final Bind DOWN =
            Bind.of("synapse.down", mark("Down")).keys(Key.DOWN, Key.S).buttons(Pad.DOWN, Pad.LEFT_STICK_DOWN);
    static final Bind LEFT =
            Bind.of("synapse.left", mark("Left")).keys(Key.LEFT, Key.A).buttons(Pad.LEFT, Pad.LEFT_STICK_LEFT);
    static final Bind RIGHT =
            Bind.of("synapse.right", mark("Right")).keys(Key.RIGHT, Key.D).buttons(Pad.RIGHT, Pad.LEFT_STICK_RIGHT);
    static final Bind GRAB = Bind.of("synapse.grab", mark("Pick up or put down"))
            .keys(Key.SPACE, Key.ENTER)
            .buttons(Pad.A);
    static final Bind UNLINK = Bind.of("synapse.unlink", mark("Unlink or let go"))
            .keys(Key.X, Key.BACKSPACE, Key.DELETE)
            .buttons(Pad.B, Pad.X);
    static final Bind SWAP =
            Bind.of("synapse.swap", mark("Swap two nodes")).keys(Key.C).buttons(Pad.LEFT_STICK);
    static final Bind NEXT =
            Bind.of("synapse.next", mark("Next node")).keys(Key.TAB).buttons(Pad.Y);
    static final Bind ZOOM_IN = Bind.of("synapse.zoom-in", mark("Zoom in"))
            .keys(Key.EQUAL, Key.NUMPAD_ADD)
            .buttons(Pad.RIGHT_TRIGGER);
    static final Bind ZOOM_OUT = Bind.of("synapse.zoom-out", mark("Zoom out"))
            .keys(Key.MINUS, Key.NUMPAD_SUBTRACT)
            .buttons(Pad.LEFT_TRIGGER);
    static final List<Bind> DIRECTIONS = List.of(UP, DOWN, LEFT, RIGHT);
    static final List<Bind> ALL = List.of(UP, DOWN, LEFT, RIGHT, GRAB, UNLINK, SWAP, NEXT, ZOOM_IN, ZOOM_OUT);

    private SynapseBinds() {}

    static int across(Bind direction) {
        return direction.equals(RIGHT) ? 1 : direction.equals(LEFT) ? -1 : 0;
    }

    static int down(Bind direction) {
        return direction.equals(DOWN) ? 1 : direction.equals(UP) ? -1 : 0;
    }
}
