package proofplay.api.wire.community;

import java.time.Instant;
import proofplay.api.wire.Role;

/**
 * An account as everyone sees it. Every count is over listed levels.
 *
 * @param players how many times someone has taken up one of its levels
 * @param followed whether the caller follows it
 * @param blocked whether the caller has blocked it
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
        boolean followed,
        boolean blocked) {
    /** One that the caller has not blocked. */
    public Profile(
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
        this(username, role, bio, createdAt, levels, players, beaten, records, followers, following, followed, false);
    }

    /** What editing one's profile takes. */
    public record Edit(String bio) {}
}
