package proofplay.service.publishing;

import proofplay.service.ids.BoardId;

/** Told within the transaction that gives a board its first or a better proof, under its level's lock. */
public record ProofChanged(BoardId board) {}
