package proofplay.view.input;

import java.util.List;

/** The four families of keyboard layout. */
public enum Layout {
    QWERTY(0),
    AZERTY(1),
    QWERTZ(2),
    JCUKEN(3);

    /** Where a layout was learnt, from the least trusted to the most. */
    public enum Source {
        LOCALE,
        KEY_PRESSES,
        SYSTEM,
        MANUAL
    }

    final int column;

    Layout(int column) {
        this.column = column;
    }

    /** The likeliest layout for a language tag such as {@code fr-CA}. */
    static Layout ofLocale(String tag) {
        String language = tag.length() > 2 && tag.charAt(2) == '-' ? tag.substring(0, 2) : tag;
        if (tag.endsWith("-CH")
                || List.of("de", "cs", "sk", "hu", "sl", "hr", "bs", "sq").contains(language)) {
            return QWERTZ;
        }
        if (tag.endsWith("-BE") || (language.equals("fr") && !tag.endsWith("-CA"))) {
            return AZERTY;
        }
        return List.of("ru", "uk", "be", "kk", "ky", "tg").contains(language) ? JCUKEN : QWERTY;
    }
}
