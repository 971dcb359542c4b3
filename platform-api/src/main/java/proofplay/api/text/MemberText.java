package proofplay.api.text;

import com.ibm.icu.text.UnicodeSet;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The one place that decides what members' text may be. The rules are for new input: what is stored is never judged again, and only loses its
 * direction overrides when it is shown.
 */
public final class MemberText {
    /** The characters that set the direction of all that follows them. The marks U+200E and U+200F, which affect only their neighbours, are not among them. */
    private static final Pattern OVERRIDES = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    /** Spaces of every kind. Joiners, variation selectors and tags are left out, since an emoji or a word can end in one. */
    private static final UnicodeSet SPACES =
            new UnicodeSet("[[:White_Space:]\\u115F\\u1160\\u180E\\u200B\\u2060\\u2800\\u3164\\uFEFF\\uFFA0]").freeze();

    private static final UnicodeSet INVISIBLE = new UnicodeSet(
                    "[[:White_Space:][:Default_Ignorable_Code_Point:][:C:][:M:]\\u2800\\uFFFC\\U0001D159]")
            .removeAll(new UnicodeSet("[[:Unassigned:]-[:Default_Ignorable_Code_Point:]]"))
            .freeze();

    private static final UnicodeSet UNPRINTABLE =
            new UnicodeSet("[[[:Cc:][:Cs:][:Noncharacter_Code_Point:]]-[\\u0009\\u000A]]").freeze();

    /** No script stacks so many accents on one letter, and a tall stack covers the lines around it. */
    private static final int MOST_MARKS = 10;

    private static final Pattern STACKED = Pattern.compile("\\p{M}{" + (MOST_MARKS + 1) + "}");
    private static final Pattern SURPLUS_MARKS = Pattern.compile("(\\p{M}{" + MOST_MARKS + "})\\p{M}+");

    private MemberText() {}

    /** A text as it is to be stored: composed, with plain line ends, and without overrides or space around it. Empty if nothing of it can be seen. */
    public static String tidy(String typed) {
        String text =
                Normalizer.normalize(LINE_BREAK.matcher(withoutOverrides(typed)).replaceAll("\n"), Normalizer.Form.NFC);
        int start = SPACES.span(text, UnicodeSet.SpanCondition.SIMPLE);
        int end = SPACES.spanBack(text, UnicodeSet.SpanCondition.SIMPLE);
        return isBlank(text) && UNPRINTABLE.containsNone(text) ? "" : text.substring(start, end);
    }

    /** The same for a text that stands on one line, such as a title. */
    public static String tidyLine(String typed) {
        return tidy(typed).replace('\n', ' ').replace('\t', ' ');
    }

    /** What is wrong with a tidy text, in words that read on from its name: "has 7 characters, and the limit is 5". */
    public static Optional<String> fault(String text, int longest) {
        int at = UNPRINTABLE.span(text, UnicodeSet.SpanCondition.NOT_CONTAINED);
        if (at < text.length()) {
            int character = text.codePointAt(at);
            return Optional.of("holds %s, U+%04X, at position %d"
                    .formatted(
                            character == 0 ? "a NUL character" : "a character that cannot be printed",
                            character,
                            text.codePointCount(0, at) + 1));
        }
        int length = text.codePointCount(0, text.length());
        if (length > longest) {
            return Optional.of("has " + length + " characters, and the limit is " + longest);
        }
        return STACKED.matcher(text).find()
                ? Optional.of("stacks more than " + MOST_MARKS + " accents on one letter")
                : Optional.empty();
    }

    /** For a text whose writer cannot be asked to mend it: each character that would be refused becomes a question mark, and surplus accents go. */
    public static String mended(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints()
                .forEach(character -> printable.appendCodePoint(
                        character == 0xFFFD || UNPRINTABLE.contains(character) ? '?' : character));
        return SURPLUS_MARKS.matcher(printable).replaceAll("$1");
    }

    /** Whether a reader would see nothing. */
    public static boolean isBlank(String text) {
        return INVISIBLE.containsAll(text);
    }

    /** A text that cannot turn the words around it backwards. */
    public static String withoutOverrides(String text) {
        return OVERRIDES.matcher(text).replaceAll("");
    }
}
