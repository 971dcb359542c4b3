package proofplay.service.publishing;

import proofplay.service.ids.AccountId;
import proofplay.service.ids.VersionId;

/** Told within the transaction that stores a version with no solution. */
public record SolutionNeeded(VersionId version, AccountId author) {}
