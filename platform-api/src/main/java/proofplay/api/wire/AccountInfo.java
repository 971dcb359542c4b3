package proofplay.api.wire;

import java.time.Instant;

/** An account. {@code username} has the letter case that it was registered in. */
public record AccountInfo(String username, Instant createdAt) {}
