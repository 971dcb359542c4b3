package proofplay.api.wire.moderation;

import java.time.Instant;

/** A request to reverse a sanction, waiting for a moderator. */
public record Appeal(LogEntry sanction, String text, Instant createdAt) {
    /** A moderator's answer. Granting reverses the sanction. */
    public record Decision(boolean granted, String reason) {}
}
