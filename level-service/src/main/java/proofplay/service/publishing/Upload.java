package proofplay.service.publishing;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.Parsed;
import proofplay.rules.Fingerprint;
import proofplay.rules.Level;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Input;

/** An author's files, read and found well formed, with both as canonical JSON. Without a solution, the solver looks for one. */
public record Upload(
        Level level,
        String content,
        String fingerprint,
        @Nullable String solution,
        String changelog,
        List<String> warnings) {
    private static final int MAX_CHANGELOG = 1000;

    public static Upload read(byte[] levelFile, byte[] solutionFile, @Nullable String changelog) {
        Parsed<Level> parsed = GameFiles.readLevel(levelFile);
        Level level = parsed.value();
        String solution = solutionFile.length == 0
                ? null
                : GameFiles.toJson(
                        GameFiles.readSolution(level.game(), solutionFile).value());
        return new Upload(
                level,
                GameFiles.toJson(level),
                Fingerprint.of(level),
                solution,
                Input.text("changelog", changelog, MAX_CHANGELOG),
                parsed.warnings());
    }

    public static Upload read(MultipartFile level, @Nullable MultipartFile solution, @Nullable String changelog)
            throws IOException {
        return read(
                BodyLimit.read(FileKind.LEVEL, level.getInputStream()),
                solution == null ? new byte[0] : BodyLimit.read(FileKind.SOLUTION, solution.getInputStream()),
                changelog);
    }
}
