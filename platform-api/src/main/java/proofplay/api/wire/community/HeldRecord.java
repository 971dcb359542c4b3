package proofplay.api.wire.community;

import java.time.Instant;
import proofplay.api.wire.LevelLink;

/** The best unhinted run on one leaderboard of a level's newest version. */
public record HeldRecord(LevelLink level, String metric, long value, long run, Instant createdAt) {}
