package proofplay.api.wire;

/** Where a submitted run stands. */
public enum RunStatus implements Word {
    PENDING,
    ACCEPTED,
    REJECTED
}
