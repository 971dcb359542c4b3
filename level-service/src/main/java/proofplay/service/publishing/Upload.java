package proofplay.service.publishing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.Parsed;
import proofplay.api.wire.FileError;
import proofplay.rules.Fingerprint;
import proofplay.rules.Level;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;

/** An author's files, read and found well formed, with both as canonical JSON. */
public record Upload(
        Level level, String content, String fingerprint, String solution, String changelog, List<String> warnings) {
    private static final int MAX_CHANGELOG = 1000;

    public static Upload read(byte[] levelFile, byte[] solutionFile, @Nullable String changelog) {
        Parsed<Level> parsed = GameFiles.readLevel(levelFile);
        Level level = parsed.value();
        if (solutionFile.length == 0) {
            throw new Refusal(
                            HttpStatus.UNPROCESSABLE_CONTENT,
                            "A level needs a solution, to prove that it can be beaten.")
                    .with(
                            "errors",
                            List.of(
                                    new FileError(
                                            FileKind.SOLUTION.word(),
                                            "",
                                            null,
                                            "A solution is required. Win the level in the desktop client, which writes one beside it.")));
        }
        String solution = GameFiles.toJson(
                GameFiles.readSolution(level.game(), solutionFile).value());
        return new Upload(
                level,
                GameFiles.toJson(level),
                Fingerprint.of(level),
                solution,
                Given.text("changelog", changelog, MAX_CHANGELOG),
                parsed.warnings());
    }
}
