package proofplay.service.publishing;

import proofplay.service.ids.VersionId;

/** Told within the transaction that stores a version with the same board as an {@code earlier} one that was published. */
public record BoardReused(VersionId version, VersionId earlier) {}
