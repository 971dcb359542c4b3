package proofplay.view.input;

import java.util.Arrays;
import java.util.Optional;

/** A key by its position, named after what a US keyboard prints there. */
public enum Key implements Control {
    BACKQUOTE("Backquote", "`²^Ё", true),
    DIGIT_1("Digit1", "1111", true),
    DIGIT_2("Digit2", "2222", true),
    DIGIT_3("Digit3", "3333", true),
    DIGIT_4("Digit4", "4444", true),
    DIGIT_5("Digit5", "5555", true),
    DIGIT_6("Digit6", "6666", true),
    DIGIT_7("Digit7", "7777", true),
    DIGIT_8("Digit8", "8888", true),
    DIGIT_9("Digit9", "9999", true),
    DIGIT_0("Digit0", "0000", true),
    MINUS("Minus", "-)ß-", true),
    EQUAL("Equal", "==´=", true),
    Q("KeyQ", "QAQЙ", true),
    W("KeyW", "WZWЦ", true),
    E("KeyE", "EEEУ", true),
    R("KeyR", "RRRК", true),
    T("KeyT", "TTTЕ", true),
    Y("KeyY", "YYZН", true),
    U("KeyU", "UUUГ", true),
    I("KeyI", "IIIШ", true),
    O("KeyO", "OOOЩ", true),
    P("KeyP", "PPPЗ", true),
    BRACKET_LEFT("BracketLeft", "[^ÜХ", true),
    BRACKET_RIGHT("BracketRight", "]$+Ъ", true),
    BACKSLASH("Backslash", "\\*#\\", true),
    A("KeyA", "AQAФ", true),
    S("KeyS", "SSSЫ", true),
    D("KeyD", "DDDВ", true),
    F("KeyF", "FFFА", true),
    G("KeyG", "GGGП", true),
    H("KeyH", "HHHР", true),
    J("KeyJ", "JJJО", true),
    K("KeyK", "KKKЛ", true),
    L("KeyL", "LLLД", true),
    SEMICOLON("Semicolon", ";MÖЖ", true),
    QUOTE("Quote", "'ÙÄЭ", true),
    INTL_BACKSLASH("IntlBackslash", "<<</", true),
    Z("KeyZ", "ZWYЯ", true),
    X("KeyX", "XXXЧ", true),
    C("KeyC", "CCCС", true),
    V("KeyV", "VVVМ", true),
    B("KeyB", "BBBИ", true),
    N("KeyN", "NNNТ", true),
    M("KeyM", "M,MЬ", true),
    COMMA("Comma", ",;,Б", true),
    PERIOD("Period", ".:.Ю", true),
    SLASH("Slash", "/!-.", true),
    SPACE("Space", "Space", false),
    ENTER("Enter", "Enter", false),
    ESCAPE("Escape", "Esc", false),
    TAB("Tab", "Tab", false),
    BACKSPACE("Backspace", "Backspace", false),
    DELETE("Delete", "Del", false),
    INSERT("Insert", "Ins", false),
    HOME("Home", "Home", false),
    END("End", "End", false),
    PAGE_UP("PageUp", "PgUp", false),
    PAGE_DOWN("PageDown", "PgDn", false),
    UP("ArrowUp", "↑", false),
    DOWN("ArrowDown", "↓", false),
    LEFT("ArrowLeft", "←", false),
    RIGHT("ArrowRight", "→", false),
    SHIFT_LEFT("ShiftLeft", "Shift", false),
    SHIFT_RIGHT("ShiftRight", "R-Shift", false),
    CONTROL_LEFT("ControlLeft", "Ctrl", false),
    CONTROL_RIGHT("ControlRight", "R-Ctrl", false),
    ALT_LEFT("AltLeft", "Alt", false),
    ALT_RIGHT("AltRight", "R-Alt", false),
    NUMPAD_0("Numpad0", "Num 0", false),
    NUMPAD_1("Numpad1", "Num 1", false),
    NUMPAD_2("Numpad2", "Num 2", false),
    NUMPAD_3("Numpad3", "Num 3", false),
    NUMPAD_4("Numpad4", "Num 4", false),
    NUMPAD_5("Numpad5", "Num 5", false),
    NUMPAD_6("Numpad6", "Num 6", false),
    NUMPAD_7("Numpad7", "Num 7", false),
    NUMPAD_8("Numpad8", "Num 8", false),
    NUMPAD_9("Numpad9", "Num 9", false),
    NUMPAD_ADD("NumpadAdd", "Num +", false),
    NUMPAD_SUBTRACT("NumpadSubtract", "Num -", false),
    NUMPAD_ENTER("NumpadEnter", "Num Enter", false),
    F1("F1", "F1", false),
    F2("F2", "F2", false),
    F3("F3", "F3", false),
    F4("F4", "F4", false),
    F5("F5", "F5", false),
    F6("F6", "F6", false),
    F7("F7", "F7", false),
    F8("F8", "F8", false),
    F9("F9", "F9", false),
    F10("F10", "F10", false),
    F11("F11", "F11", false),
    F12("F12", "F12", false);

    private final String code;
    private final String caption;
    private final boolean printable;

    /** A printable key's caption has a character for each {@link Layout}. */
    Key(String code, String caption, boolean printable) {
        this.code = code;
        this.caption = caption;
        this.printable = printable;
    }

    /** The key that a browser's {@code KeyboardEvent.code} names. */
    public static Optional<Key> ofCode(String code) {
        return Arrays.stream(values()).filter(key -> key.code.equals(code)).findFirst();
    }

    public String code() {
        return code;
    }

    /** Whether it types a character, which depends on the layout. */
    public boolean printable() {
        return printable;
    }

    public String label(Layout layout) {
        return printable ? caption.substring(layout.column, layout.column + 1) : caption;
    }
}
