package proofplay.service.jobs;

import java.time.Instant;

/** Thrown by a job that has not failed, but must wait. */
public final class TryLater extends RuntimeException {
    final Instant until;

    public TryLater(Instant until) {
        super("Waiting until " + until);
        this.until = until;
    }
}
