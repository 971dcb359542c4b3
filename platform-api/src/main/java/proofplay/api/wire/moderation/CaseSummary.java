package proofplay.api.wire.moderation;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that has been reported about one thing.
 *
 * @param level the level that it is, or belongs to
 * @param account whose it is
 * @param reports how many reports wait; a case with none is closed
 */
public record CaseSummary(
        long id,
        Subject subject,
        String label,
        @Nullable String level,
        String account,
        long urgency,
        long reports,
        List<String> reasons,
        @Nullable String claimedBy,
        Instant openedAt) {}
