package proofplay.client.screens;

import java.util.Locale;
import proofplay.api.text.Language;
import proofplay.view.Texts;

/** Puts the client into a language. */
final class Translation {
    /** The present server's. */
    private static volatile Language fallback = Language.ENGLISH;

    private Translation() {}

    /** The language of a code, or the system's for an empty one; English if the client does not speak it. */
    static Language language(String code) {
        return Language.find(code.isEmpty() ? Locale.getDefault().getLanguage() : code)
                .orElse(fallback);
    }

    static void use(String code) {
        Language language = language(code);
        Texts.use(new Texts.Catalog(language.messages(Language.Domain.SCREENS), language::plural));
    }

    /** {@code siteCode} counts if the player has chosen no language, and the system's is none of ours. */
    static void use(String code, String siteCode) {
        fallback = Language.preferred(siteCode);
        use(code);
    }
}
