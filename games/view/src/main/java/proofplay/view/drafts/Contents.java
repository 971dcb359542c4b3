package proofplay.view.drafts;

import java.util.Locale;

/** What a draft holds: a title for lists, two files as text, which need not be valid, and what has been entered for publishing it. */
public record Contents(String title, String level, String solution, PublishOptions options) {
    public static Contents of(String title, String level, String solution) {
        return new Contents(title, level, solution, PublishOptions.NONE);
    }

    /** The id that stands after {@code game:} in a level's text, or empty. It is for a text that cannot be parsed. */
    public static String gameIn(String level) {
        for (String entry : level.replace(',', '\n').replace('{', '\n').split("\n", -1)) {
            String bare = entry.replace("\"", "").replace("'", "").strip().toLowerCase(Locale.ROOT);
            if (bare.startsWith("game:")) {
                return bare.substring("game:".length()).strip().split(" ", -1)[0];
            }
        }
        return "";
    }
}
