package proofplay.api.wire.community;

import java.time.Instant;

/** A member whom the caller has blocked, and since when. */
public record BlockedMember(String username, Instant createdAt) {}
