package proofplay.api.wire;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A player's attempt at one version of a level.
 *
 * @param verdict {@code solved}, {@code unsolved} or {@code illegal}; null while pending
 * @param reason the broken rule of an illegal run, such as {@code crossing}
 * @param message why a run was rejected, for people
 * @param metrics what the server's own simulation measured; null unless accepted
 * @param hinted whether the player took hints, or had opened a solution that this one does not beat
 * @param optimal whether the solver proved that no run is better
 * @param struck whether a moderator took it off the leaderboards
 * @param openingMarks whether opening its solution would mark the caller's later runs on its board as hinted
 */
public record RunSummary(
        String id,
        String level,
        int version,
        String player,
        RunStatus status,
        @Nullable String verdict,
        @Nullable String reason,
        @Nullable String message,
        @Nullable Map<String, Long> metrics,
        Instant createdAt,
        boolean hinted,
        boolean optimal,
        boolean struck,
        boolean openingMarks) {
    /** The same run, for a caller whom opening its solution would mark. */
    public RunSummary withOpeningMarks() {
        return new RunSummary(
                id, level, version, player, status, verdict, reason, message, metrics, createdAt, hinted, optimal,
                struck, true);
    }
}
