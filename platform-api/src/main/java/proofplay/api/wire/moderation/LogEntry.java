package proofplay.api.wire.moderation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of the audit log.
 *
 * @param action a {@link Measure}'s word, or "reverse", or the name of other staff work, such as "role"
 * @param moderator null when shown to the account concerned
 * @param account whose thing it concerns
 * @param label the subject in a few words
 * @param inForce whether this is a measure that has been neither reversed nor replaced
 * @param appeal {@code open}, {@code granted} or {@code denied}, if it was appealed
 * @param replacedBy the entry that stands for this one, as a new suspension does for the old
 * @param reversible whether the caller may reverse it
 */
public record LogEntry(
        long id,
        String action,
        @Nullable String moderator,
        @Nullable Subject subject,
        @Nullable String account,
        String label,
        String reason,
        @Nullable Instant until,
        @Nullable Long reverses,
        boolean inForce,
        @Nullable String appeal,
        Instant createdAt,
        @Nullable Long replacedBy,
        boolean reversible) {}
