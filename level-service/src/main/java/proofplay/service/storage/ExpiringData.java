package proofplay.service.storage;

import java.time.Instant;

/** Data that outlives its use. Every bean of this type is called every few minutes, in a transaction of its own. */
public interface ExpiringData {
    void deleteExpired(Instant now);
}
