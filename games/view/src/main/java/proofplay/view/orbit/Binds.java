package proofplay.view.orbit;

import static proofplay.view.Texts.mark;

import java.util.List;
import proofplay.view.input.Bind;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** Orbit's keys and buttons. */
final class Binds {
    static final Bind UP = Bind.of("orbit.up", mark("Cursor up"))
            .keys(Key.W)
            .secondKeys(Key.UP)
            .buttons(Pad.LEFT_STICK_UP, Pad.UP);
    static final Bind DOWN = Bind.of("orbit.down", mark("Cursor down"))
            .keys(Key.S)
            .secondKeys(Key.DOWN)
            .buttons(Pad.LEFT_STICK_DOWN, Pad.DOWN);
    static final Bind LEFT = Bind.of("orbit.left", mark("Cursor left"))
            .keys(Key.A)
            .secondKeys(Key.LEFT)
            .buttons(Pad.LEFT_STICK_LEFT, Pad.LEFT);
    static final Bind RIGHT = Bind.of("orbit.right", mark("Cursor right"))
            .keys(Key.D)
            .secondKeys(Key.RIGHT)
            .buttons(Pad.LEFT_STICK_RIGHT, Pad.RIGHT);
    static final Bind ACT = Bind.of("orbit.act", mark("Select or send"))
            .keys(Key.SPACE)
            .secondKeys(Key.ENTER)
            .buttons(Pad.A);
    static final Bind CLEAR = Bind.of("orbit.clear", mark("Clear the selection"))
            .keys(Key.C)
            .secondKeys(Key.BACKSPACE)
            .buttons(Pad.B);
    static final Bind ALL = Bind.of("orbit.all", mark("Select all"))
            .keys(Key.E)
            .secondKeys(Key.SLASH)
            .buttons(Pad.X);
    static final Bind SHARE = Bind.of("orbit.share", mark("Change how many to send"))
            .keys(Key.Q)
            .secondKeys(Key.PERIOD)
            .buttons(Pad.Y);
    static final Bind ADD = Bind.of("orbit.add", mark("Add to the selection (hold)"))
            .keys(Key.SHIFT_LEFT)
            .secondKeys(Key.SHIFT_RIGHT);
    static final Bind PAN_UP =
            Bind.of("orbit.pan-up", mark("Look up")).keys(Key.I).buttons(Pad.RIGHT_STICK_UP);
    static final Bind PAN_DOWN =
            Bind.of("orbit.pan-down", mark("Look down")).keys(Key.K).buttons(Pad.RIGHT_STICK_DOWN);
    static final Bind PAN_LEFT =
            Bind.of("orbit.pan-left", mark("Look left")).keys(Key.J).buttons(Pad.RIGHT_STICK_LEFT);
    static final Bind PAN_RIGHT =
            Bind.of("orbit.pan-right", mark("Look right")).keys(Key.L).buttons(Pad.RIGHT_STICK_RIGHT);
    static final Bind ZOOM_IN =
            Bind.of("orbit.zoom-in", mark("Zoom in")).keys(Key.EQUAL).buttons(Pad.RIGHT_TRIGGER);
    static final Bind ZOOM_OUT =
            Bind.of("orbit.zoom-out", mark("Zoom out")).keys(Key.MINUS).buttons(Pad.LEFT_TRIGGER);
    static final Bind FIT =
            Bind.of("orbit.fit", mark("Show the whole map")).keys(Key.F).buttons(Pad.RIGHT_STICK);

    static final List<Bind> EVERY = List.of(
            UP, DOWN, LEFT, RIGHT, ACT, CLEAR, ALL, SHARE, ADD, PAN_UP, PAN_DOWN, PAN_LEFT, PAN_RIGHT, ZOOM_IN,
            ZOOM_OUT, FIT);

    private Binds() {}
}
