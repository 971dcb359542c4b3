package proofplay.view.drafts;

import java.util.Locale;

/** What a draft holds: a title for lists, and two files as text, which need not be valid. */
public record Contents(String title, String level, String solution) {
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

    /** The server may tidy the title, so that does not count. */
    public boolean hasFilesOf(Contents other) {
        return level.equals(other.level) && solution.equals(other.solution);
    }
}
