package proofplay.api.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what chats and word processors do to a file's text. Lines keep their numbers. */
final class PastedText {
    private static final Pattern OPENING_FENCE =
            Pattern.compile("(?m)(?:^|\\A\\s++)(```++|~~~++)[ \\t]*+(?:[\\w+-]*+[ \\t]*+$)?");
    private static final String ODD_SPACES = "[\\u00A0\\u2000-\\u200A\\u202F\\u205F\\u3000]";

    /** Those that indent a line, end it, or touch the syntax. The ones between words are the author's own. */
    private static final Pattern SPACES_IN_SYNTAX =
            Pattern.compile("(?m)(?<=^|[:,\\[{\\]}-])\\h++|(?<!\\h)\\h++(?=$|[\\]}#])");

    private PastedText() {}

    static String repair(String text) {
        String bare = withoutFence(text).replaceAll("(?m)^[\\u200B\\u2060\\uFEFF]++", "");
        if (bare.stripLeading().startsWith("{") && !bare.contains("\"")) {
            bare = bare.replaceAll("[“”„]", "\"");
        }
        return SPACES_IN_SYNTAX
                .matcher(bare)
                .replaceAll(spaces -> spaces.group().replaceAll(ODD_SPACES, " "));
    }

    /** What is in the first Markdown fence, without the words around it. */
    private static String withoutFence(String text) {
        Matcher opening = OPENING_FENCE.matcher(text);
        if (!opening.find()) {
            return text;
        }
        Matcher closing =
                Pattern.compile("(?m)" + opening.group(1) + "[ \\t]*$").matcher(text);
        int end = closing.find(opening.end()) ? closing.start() : text.length();
        return "\n".repeat(TextDecoding.lineOf(text, opening.end()) - 1) + text.substring(opening.end(), end);
    }
}
