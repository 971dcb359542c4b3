package proofplay.api.wire.account;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One place where an account is signed in. {@code current} marks the token that asked. {@code scopes} is null for one that may do all that its account may. */
public record TokenInfo(
        long id,
        String label,
        Instant createdAt,
        Instant usedAt,
        boolean current,
        @Nullable List<Scope> scopes) {
    public TokenInfo(long id, String label, Instant createdAt, Instant usedAt, boolean current) {
        this(id, label, createdAt, usedAt, current, null);
    }
}
