package proofplay.api.wire.community;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LevelSummary;

/**
 * An ordered list of levels. Every account has two private ones, which it can also address as {@link #FAVOURITES} and {@link #PLAY_LATER}.
 *
 * @param builtIn which of those two this is, or the name of a game's campaign; otherwise null
 * @param holds whether it holds the level that the request asked about
 */
public record LevelCollection(
        String id,
        String owner,
        String title,
        String description,
        boolean shared,
        @Nullable String builtIn,
        long size,
        boolean holds) {
    public static final int MOST_LEVELS = 2000;
    /** The two built-in ones count. */
    public static final int MOST_PER_ACCOUNT = 100;

    public static final int LONGEST_DESCRIPTION = 1000;

    public static final String FAVOURITES = "favourites";
    public static final String PLAY_LATER = "play-later";

    /** The name by which anyone can address a game's starter levels. */
    public static String campaignOf(String game) {
        return game + "-campaign";
    }

    /** What making or changing a collection takes. It is shared unless {@code shared} is false. */
    public record Edit(
            String title,
            @Nullable String description,
            @Nullable Boolean shared) {}

    /**
     * One place in a collection, counted from 1.
     *
     * @param id names the place when it is moved or removed
     * @param level null where a level is gone, which leaves a gap
     * @param medal the caller's, if they have one on that level
     */
    public record Item(
            long id,
            int position,
            @Nullable LevelSummary level,
            @Nullable String medal) {}

    /** The levels that are to come first, in order. */
    public record Lead(List<String> levels) {}

    /** Where an item is to go. */
    public record Move(int position) {}
}
