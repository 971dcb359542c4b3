package proofplay.view;

import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;

/**
 * Translates the words that players see. They stand in the source as English literals, where xgettext finds them, along
 * with any comment above that starts with "TRANSLATORS:".
 */
public final class Texts {
    /** A language: the forms of each message by its English singular, and which form a number takes. */
    public record Catalog(Map<String, List<String>> messages, LongToIntFunction plural) {
        public static final Catalog ENGLISH = new Catalog(Map.of(), count -> count == 1 ? 0 : 1);
    }

    private static volatile Supplier<Catalog> catalog = () -> Catalog.ENGLISH;

    private Texts() {}

    public static void use(Catalog language) {
        catalog = () -> language;
    }

    /** For a server, whose language changes from request to request: {@code current} is asked for each text. */
    public static void follow(Supplier<Catalog> current) {
        catalog = current;
    }

    /** The translated text with {@code {0}} to {@code {9}} filled in. */
    public static String tr(String english, Object... arguments) {
        List<String> forms = catalog.get().messages().get(english);
        return fill(forms == null ? english : forms.get(0), arguments);
    }

    /** The translated form that suits a number, which fills {@code {0}}. */
    public static String trn(String one, String many, long count) {
        Catalog language = catalog.get();
        List<String> forms = language.messages().get(one);
        String english = count == 1 ? one : many;
        return fill(
                forms == null ? english : forms.get(Math.min(language.plural().applyAsInt(count), forms.size() - 1)),
                count);
    }

    /** Marks the text of a constant for extraction. Whatever shows it calls {@link #tr} then. */
    public static String mark(String english) {
        return english;
    }

    /** One pass, so that braces in an argument stay as they are. */
    private static String fill(String text, Object... arguments) {
        if (arguments.length == 0) {
            return text;
        }
        StringBuilder filled = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int index = text.charAt(at) == '{' && text.startsWith("}", at + 2) ? text.charAt(at + 1) - '0' : -1;
            if (index >= 0 && index < arguments.length) {
                filled.append(arguments[index]);
                at += 3;
            } else {
                filled.append(text.charAt(at++));
            }
        }
        return filled.toString();
    }
}
