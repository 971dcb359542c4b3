package proofplay.api.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sentences that level-service words in English, and that the site and the emails translate. */
public final class English {
    /** {@code {0}} to {@code {9}}. */
    public static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private English() {}

    /** Marks a literal for extraction by xgettext, and fills it in. */
    public static String mark(String template, Object... arguments) {
        return arguments.length == 0
                ? template
                : PLACEHOLDER
                        .matcher(template)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(found.group(1))])));
    }
}
