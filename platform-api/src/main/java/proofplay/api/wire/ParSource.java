package proofplay.api.wire;

import org.jspecify.annotations.Nullable;

/**
 * Where a board's par came from. Matching a par does not take the credit for it.
 *
 * @param player who heads the leaderboard, if the kind is {@code player}
 * @param run the id of that player's run
 */
public record ParSource(
        Kind kind, @Nullable String player, @Nullable String run) {
    public enum Kind implements Word {
        /** The author's own solution. */
        AUTHOR,
        /** The solution that proved the level, which is not known to be the author's. */
        PROOF,
        SOLVER,
        PLAYER
    }
}
