package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.VersionStatus;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;

/** A version's level and solution, as canonical JSON. The solution is null while the solver looks for one. */
public record VersionFiles(
        VersionId id,
        BoardId board,
        LevelId level,
        int number,
        VersionStatus status,
        String content,
        @Nullable String solution) {
    public proofplay.rules.Level parse() {
        return GameFiles.readLevel(content.getBytes(UTF_8)).value();
    }
}
