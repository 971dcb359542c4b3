package proofplay.api.wire.community;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where one of the caller's collections came from.
 *
 * @param source what an import wrote down about the files that it read, which the server only keeps; null if none did
 */
public record CollectionSource(
        LevelCollection collection,
        Instant createdAt,
        @Nullable String source) {
    public static final int LONGEST = 1000;

    public record NewSource(String source) {}
}
