package proofplay.api.wire.community;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LevelLink;

/**
 * A notification.
 *
 * @param kind {@code published}, {@code rejected}, {@code shortcut}, {@code commented}, {@code replied},
 *     {@code record-beaten}, {@code new-level}, {@code moderated}, {@code report-settled}, {@code appeal},
 *     {@code par}, {@code webhook} or {@code sign-in}; more may come
 * @param actor who caused it, if a member did
 * @param level what it is about, while the caller may see that level
 */
public record Notice(
        long id,
        String kind,
        @Nullable String actor,
        String message,
        @Nullable LevelLink level,
        boolean read,
        Instant createdAt) {}
