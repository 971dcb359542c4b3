package proofplay.service.browsing;

import static proofplay.api.text.English.mark;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import proofplay.service.http.Input;

/** What narrows a list of levels. */
record Filters(
        @Nullable String q,
        @Nullable String game,
        @Nullable String tag,
        @Nullable String author,
        @Nullable String difficulty,
        @Nullable String remixOf,
        @Nullable Boolean unbeaten,
        @Nullable Boolean followed,
        @Nullable Boolean picked) {
    private static final int LONGEST = 200;

    /** Empty for a filter that is not set. */
    static String tidy(@Nullable String given) {
        return Input.text(mark("filter"), given, LONGEST).toLowerCase(Locale.ROOT);
    }
}
