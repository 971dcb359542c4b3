package proofplay.service.publishing;

import proofplay.service.ids.VersionId;

/** Told within the transaction that rejects a version. */
public record VersionRejected(VersionId version) {}
