package proofplay.service.storage;

import java.time.Duration;
import java.time.Instant;

/** Data that outlives its use. Every bean of this type is called every few minutes, in a transaction of its own. */
public interface ExpiringData {
    /** How long evidence outlasts its deletion by a member. */
    Duration EVIDENCE_LIFE = Duration.ofDays(90);

    void deleteExpired(Instant now);
}
