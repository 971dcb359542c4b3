package proofplay.api.wire;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One immutable version of a level.
 *
 * @param id the level's id
 * @param reason why it was rejected, in words that its author can act on
 * @param sha256 the hash of the version's file, which is also the file's ETag
 * @param board the first version with exactly the same playable content, whose leaderboards and par it shares
 * @param rules in an outside game, the hash of the package that it is played by
 */
public record VersionSummary(
        String id,
        int version,
        VersionStatus status,
        @Nullable String reason,
        String title,
        String changelog,
        String fingerprint,
        String sha256,
        Instant createdAt,
        int board,
        @Nullable String rules) {
    /** One that is the first with its board. */
    public VersionSummary(
            String id,
            int version,
            VersionStatus status,
            @Nullable String reason,
            String title,
            String changelog,
            String fingerprint,
            String sha256,
            Instant createdAt) {
        this(id, version, status, reason, title, changelog, fingerprint, sha256, createdAt, version, null);
    }
}
