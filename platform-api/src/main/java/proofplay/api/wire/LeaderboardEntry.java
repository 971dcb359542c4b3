package proofplay.api.wire;

import java.time.Instant;
import java.util.Map;

/**
 * A player's best run by one metric. {@code rank} counts from 1, and {@code run} is the run's id.
 *
 * @param hinted whether the player took hints, or had opened a solution that this run does not beat; such a run holds no record
 * @param optimal whether the solver proved that no run is better
 */
public record LeaderboardEntry(
        long rank,
        String player,
        Map<String, Long> metrics,
        String run,
        Instant createdAt,
        boolean hinted,
        boolean optimal) {}
