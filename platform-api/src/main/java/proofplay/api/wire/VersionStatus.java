package proofplay.api.wire;

/** Where an uploaded version stands. */
public enum VersionStatus implements Word {
    PENDING,
    PUBLISHED,
    REJECTED
}
