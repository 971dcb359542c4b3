package proofplay.api.wire.account;

import java.time.Instant;

/** One place where an account is signed in. {@code current} marks the token that asked. */
public record TokenInfo(long id, String label, Instant createdAt, Instant usedAt, boolean current) {}
