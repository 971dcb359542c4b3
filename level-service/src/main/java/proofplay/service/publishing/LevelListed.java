package proofplay.service.publishing;

import proofplay.service.ids.LevelId;

/** Told within the transaction that lists a level for the first time. */
public record LevelListed(LevelId level) {}
