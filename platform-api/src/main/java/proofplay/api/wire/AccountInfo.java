package proofplay.api.wire;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An account, as its holder sees it. {@code username} has the letter case that it was registered in.
 *
 * @param restriction why the account can change nothing at present; null in good standing
 * @param unread how many notifications wait, counted up to {@link #MOST_UNREAD}
 */
public record AccountInfo(
        String username,
        Instant createdAt,
        Role role,
        @Nullable String restriction,
        long unread) {
    public static final int MOST_UNREAD = 1000;

    /** Whether the account has a role's rights now. */
    public boolean actsAs(Role needed) {
        return restriction == null && role.atLeast(needed);
    }
}
