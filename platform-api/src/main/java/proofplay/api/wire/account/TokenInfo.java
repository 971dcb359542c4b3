package proofplay.api.wire.account;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where an account is signed in.
 *
 * @param current whether it is the token that asked
 * @param scopes null for one that may do all that a member may
 * @param staff whether it also has the powers of a moderator or an admin
 */
public record TokenInfo(
        long id,
        String label,
        Instant createdAt,
        Instant usedAt,
        boolean current,
        @Nullable List<Scope> scopes,
        boolean staff) {}
