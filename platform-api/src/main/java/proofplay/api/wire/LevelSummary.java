package proofplay.api.wire;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A level, described by its newest published version.
 *
 * @param version the newest published version; null while there is none, which only its author and moderators see
 * @param publishedAt when the level was first listed
 * @param myStars the caller's own rating, if any
 * @param beaten whether the caller has beaten it
 * @param remix whether it was made from another level
 * @param remixOf the level that it was made from, while that is listed
 * @param par null until the solver has found a solution
 * @param picked whether it is a staff pick
 * @param hidden whether a moderator hid it
 * @param held whether it waits for a moderator's review
 * @param commentsLocked whether a moderator has stopped new comments
 * @param commentsClosed whether its author has
 * @param originalAuthor who first made it, where its file names someone; {@code author} is the member who published it
 */
public record LevelSummary(
        String id,
        String title,
        String description,
        List<String> tags,
        String author,
        String game,
        @Nullable Integer version,
        @Nullable Instant publishedAt,
        RatingSummary rating,
        @Nullable Integer myStars,
        PlayStats plays,
        boolean beaten,
        Audience visibility,
        Licence licence,
        boolean remix,
        @Nullable LevelLink remixOf,
        @Nullable Par par,
        boolean picked,
        boolean hidden,
        boolean held,
        boolean commentsLocked,
        boolean commentsClosed,
        @Nullable String originalAuthor) {
    /** One whose author has not closed its comments. */
    public LevelSummary(
            String id,
            String title,
            String description,
            List<String> tags,
            String author,
            String game,
            @Nullable Integer version,
            @Nullable Instant publishedAt,
            RatingSummary rating,
            @Nullable Integer myStars,
            PlayStats plays,
            boolean beaten,
            Audience visibility,
            Licence licence,
            boolean remix,
            @Nullable LevelLink remixOf,
            @Nullable Par par,
            boolean picked,
            boolean hidden,
            boolean held,
            boolean commentsLocked) {
        this(
                id,
                title,
                description,
                tags,
                author,
                game,
                version,
                publishedAt,
                rating,
                myStars,
                plays,
                beaten,
                visibility,
                licence,
                remix,
                remixOf,
                par,
                picked,
                hidden,
                held,
                commentsLocked,
                false,
                null);
    }
}
