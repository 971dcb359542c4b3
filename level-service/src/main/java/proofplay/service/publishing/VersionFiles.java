package proofplay.service.publishing;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.VersionStatus;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;

/** A version's level and solution, as canonical JSON. The solution is null while the solver looks for one. {@code rules} is the hash of an outside game's package. */
public record VersionFiles(
        VersionId id,
        BoardId board,
        LevelId level,
        int number,
        VersionStatus status,
        String content,
        @Nullable String solution,
        String fingerprint,
        @Nullable String rules) {}
