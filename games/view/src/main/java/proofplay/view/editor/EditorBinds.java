package proofplay.view.editor;

import static proofplay.view.Texts.mark;

import java.util.List;
import proofplay.view.input.Bind;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** The editor's keys and buttons. The usual shortcuts with Ctrl work beside them, and the digits choose from the palette. */
public final class EditorBinds {
    static final Bind UP =
            Bind.of("editor.up", mark("Cursor up")).keys(Key.UP, Key.W).buttons(Pad.UP, Pad.LEFT_STICK_UP);
    static final Bind DOWN =
            Bind.of("editor.down", mark("Cursor down")).keys(Key.DOWN, Key.S).buttons(Pad.DOWN, Pad.LEFT_STICK_DOWN);
    static final Bind LEFT =
            Bind.of("editor.left", mark("Cursor left")).keys(Key.LEFT, Key.A).buttons(Pad.LEFT, Pad.LEFT_STICK_LEFT);
    static final Bind RIGHT = Bind.of("editor.right", mark("Cursor right"))
            .keys(Key.RIGHT, Key.D)
            .buttons(Pad.RIGHT, Pad.LEFT_STICK_RIGHT);
    static final Bind ACT = Bind.of("editor.act", mark("Place, or hold to drag"))
            .keys(Key.SPACE, Key.ENTER)
            .buttons(Pad.A);
    static final Bind CANCEL =
            Bind.of("editor.cancel", mark("Let go, or menu")).keys(Key.ESCAPE).buttons(Pad.B);
    static final Bind DELETE = Bind.of("editor.delete", mark("Delete"))
            .keys(Key.DELETE, Key.BACKSPACE, Key.X)
            .buttons(Pad.X);
    static final Bind BUTTONS = Bind.of("editor.buttons", mark("To the buttons and back"))
            .keys(Key.TAB)
            .buttons(Pad.Y);
    public static final Bind TEST =
            Bind.of("editor.test", mark("Play or edit")).keys(Key.T).buttons(Pad.START);
    static final Bind PREVIOUS_TOOL =
            Bind.of("editor.previous-tool", mark("Previous tool")).keys(Key.Q).buttons(Pad.LEFT_SHOULDER);
    static final Bind NEXT_TOOL =
            Bind.of("editor.next-tool", mark("Next tool")).keys(Key.E).buttons(Pad.RIGHT_SHOULDER);
    static final Bind UNDO = Bind.of("editor.undo", mark("Undo")).keys(Key.Z).buttons(Pad.BACK);
    static final Bind REDO = Bind.of("editor.redo", mark("Redo")).keys(Key.Y).buttons(Pad.LEFT_STICK);
    static final Bind ADD =
            Bind.of("editor.add", mark("Add to the selection (hold)")).keys(Key.SHIFT_LEFT, Key.SHIFT_RIGHT);
    static final Bind PAN_UP =
            Bind.of("editor.pan-up", mark("Look up")).keys(Key.I).buttons(Pad.RIGHT_STICK_UP);
    static final Bind PAN_DOWN =
            Bind.of("editor.pan-down", mark("Look down")).keys(Key.K).buttons(Pad.RIGHT_STICK_DOWN);
    static final Bind PAN_LEFT =
            Bind.of("editor.pan-left", mark("Look left")).keys(Key.J).buttons(Pad.RIGHT_STICK_LEFT);
    static final Bind PAN_RIGHT =
            Bind.of("editor.pan-right", mark("Look right")).keys(Key.L).buttons(Pad.RIGHT_STICK_RIGHT);
    static final Bind ZOOM_IN = Bind.of("editor.zoom-in", mark("Zoom in"))
            .keys(Key.EQUAL, Key.NUMPAD_ADD)
            .buttons(Pad.RIGHT_TRIGGER);
    static final Bind ZOOM_OUT = Bind.of("editor.zoom-out", mark("Zoom out"))
            .keys(Key.MINUS, Key.NUMPAD_SUBTRACT)
            .buttons(Pad.LEFT_TRIGGER);
    static final Bind FIT =
            Bind.of("editor.fit", mark("Reset the view")).keys(Key.F).buttons(Pad.RIGHT_STICK);

    static final List<Bind> DIRECTIONS = List.of(UP, DOWN, LEFT, RIGHT);

    static final List<Key> DIGITS = List.of(
            Key.DIGIT_1,
            Key.DIGIT_2,
            Key.DIGIT_3,
            Key.DIGIT_4,
            Key.DIGIT_5,
            Key.DIGIT_6,
            Key.DIGIT_7,
            Key.DIGIT_8,
            Key.DIGIT_9,
            Key.DIGIT_0);

    public static final List<Bind> ALL = List.of(
            UP,
            DOWN,
            LEFT,
            RIGHT,
            ACT,
            CANCEL,
            DELETE,
            BUTTONS,
            TEST,
            PREVIOUS_TOOL,
            NEXT_TOOL,
            UNDO,
            REDO,
            ADD,
            PAN_UP,
            PAN_DOWN,
            PAN_LEFT,
            PAN_RIGHT,
            ZOOM_IN,
            ZOOM_OUT,
            FIT);

    private EditorBinds() {}
}
