package proofplay.service.runs;

import proofplay.service.ids.RunId;

/** Told within the transaction that accepts a run. */
public record RunAccepted(RunId run) {}
