package proofplay.service.accounts;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Role;

/** An account as it stood when it was read. Every request reads its caller afresh, so a sanction or a new role holds at once. */
public record Account(
        long id,
        String username,
        @Nullable String passwordHash,
        @Nullable String email,
        Role role,
        boolean banned,
        @Nullable Instant suspendedUntil,
        boolean ratingsDiscarded,
        Instant createdAt) {
    /** Reads these from {@code account a}. A suspension that is over reads as none. */
    static final String COLUMNS = """
    a.id, a.username, a.password_hash, a.email, a.role, a.banned, a.ratings_discarded, a.created_at,
    case when a.suspended_until > now() then a.suspended_until end as suspended_until""";

    /** The number of a caller in a query, where a visitor is 0. */
    public static long idOf(@Nullable Account caller) {
        return caller == null ? 0 : caller.id();
    }

    public static boolean moderates(@Nullable Account caller) {
        return caller != null && caller.actsAs(Role.MODERATOR);
    }

    public boolean actsAs(Role needed) {
        return restriction() == null && role.atLeast(needed);
    }

    /** Why the account can change nothing; null in good standing. */
    public @Nullable String restriction() {
        if (banned) {
            return "Your account is banned.";
        }
        return suspendedUntil == null
                ? null
                : "Your account is suspended until "
                        + DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH)
                                .format(suspendedUntil.atOffset(ZoneOffset.UTC))
                        + " UTC.";
    }

    @Override
    public String toString() {
        return "Account[" + username + "]";
    }
}
