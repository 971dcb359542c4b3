package proofplay.api.wire.moderation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request to reverse a sanction, waiting for a moderator.
 *
 * @param content the whole text of what the sanction was for
 * @param level the level which that is, or belongs to
 * @param caseId the case that led to the sanction, if there was one
 */
public record Appeal(
        LogEntry sanction,
        String text,
        Instant createdAt,
        String content,
        @Nullable String level,
        @Nullable Long caseId) {
    /** A moderator's answer. Granting reverses the sanction. */
    public record Decision(boolean granted, String reason) {}
}
