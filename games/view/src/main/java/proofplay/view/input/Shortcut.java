package proofplay.view.input;

import java.util.Locale;
import java.util.Optional;

/** What Ctrl or Command does with a letter in any program. Unlike a {@link Bind}, it goes by the letter and not by the key's place. */
public enum Shortcut {
    UNDO,
    REDO,
    CUT,
    COPY,
    PASTE,
    SELECT_ALL;

    /** {@code typed} is the key's letter in the present layout. Where that is not Latin, the place decides. */
    public static Optional<Shortcut> of(Key key, String typed, boolean shift) {
        String letter = typed.length() == 1 && typed.charAt(0) < 128 ? typed : key.label(Layout.QWERTY);
        return Optional.ofNullable(
                switch (letter.toUpperCase(Locale.ROOT)) {
                    case "Z" -> shift ? REDO : UNDO;
                    case "Y" -> REDO;
                    case "X" -> CUT;
                    case "C" -> shift ? null : COPY;
                    case "V" -> PASTE;
                    case "A" -> SELECT_ALL;
                    default -> null;
                });
    }

    /** Whether these modifiers make a key a shortcut. Windows reports AltGr as Control with Alt, and that types a character. */
    public static boolean isChord(boolean controlOrCommand, boolean alt) {
        return controlOrCommand && !alt;
    }
}
