package proofplay.service.publishing;

import proofplay.service.access.Caller;

/** Told before the solution that proved a version is given to someone other than its author. A listener may refuse. */
public record ProofOpened(VersionView version, Caller reader) {}
