package proofplay.api.wire.community;

import java.time.Instant;
import proofplay.api.wire.Role;

/**
 * An account as everyone sees it. Every count is over listed levels.
 *
 * @param players how many times someone has taken up one of its levels
 * @param followed whether the caller follows it
 */
public record Profile(
        String username,
        Role role,
        String bio,
        Instant createdAt,
        long levels,
        long players,
        long beaten,
        long records,
        long followers,
        long following,
        boolean followed) {
    /** What editing one's profile takes. */
    public record Edit(String bio) {}
}
