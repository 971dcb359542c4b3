package proofplay.service.ratings;

import proofplay.service.access.Caller;
import proofplay.service.ids.LevelId;

/** Told within the transaction that stores an account's first rating of a level. */
public record LevelRated(LevelId level, Caller by) {}
