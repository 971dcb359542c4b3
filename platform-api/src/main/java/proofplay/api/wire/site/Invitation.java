package proofplay.api.wire.site;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A code with which {@code uses} accounts can be made. The server keeps only its hash, so {@code code} is null but in the answer that makes it. */
public record Invitation(long id, @Nullable String code, String note, int uses, int used, Instant expiresAt) {
    /** By default it is for one account, and lasts a week. */
    public record Terms(
            @Nullable Integer uses,
            @Nullable Instant expiresAt,
            @Nullable String note) {}
}
