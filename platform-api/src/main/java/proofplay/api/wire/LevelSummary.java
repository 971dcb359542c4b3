package proofplay.api.wire;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A level, described by its newest published version.
 *
 * @param version the newest published version; null while there is none, which only the author can see
 * @param publishedAt when the level was first published
 * @param myStars the caller's own rating, if any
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
        @Nullable Integer myStars) {}
