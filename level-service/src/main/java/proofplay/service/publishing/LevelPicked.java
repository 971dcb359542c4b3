package proofplay.service.publishing;

import proofplay.service.ids.LevelId;

/** Told within the transaction that makes a level a staff pick. */
public record LevelPicked(LevelId level) {}
