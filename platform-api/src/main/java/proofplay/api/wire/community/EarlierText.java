package proofplay.api.wire.community;

import java.time.Instant;

/** What a comment said until it was edited. */
public record EarlierText(String body, Instant replacedAt) {}
