package proofplay.rules;

import java.util.List;

/** What every level has, whatever its game. An absent description is empty. */
public record LevelInfo(int format, String title, String description, List<String> tags) {
    public static final int MAX_TITLE = 120;
    public static final int MAX_DESCRIPTION = 4000;
    public static final int MAX_TAGS = 12;
    public static final int MAX_TAG = 32;

    /** For a level that is being edited, whose words are kept elsewhere. */
    public static final LevelInfo NONE = new LevelInfo(1, "", "", List.of());

    public LevelInfo {
        tags = List.copyOf(tags);
    }
}
