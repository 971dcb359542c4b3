package proofplay.api.wire;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One immutable version of a level.
 *
 * @param id the level's id
 * @param reason why it was rejected, in words that its author can act on
 * @param sha256 the hash of the version's file, which is also the file's ETag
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
        Instant createdAt) {}
