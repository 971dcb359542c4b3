package proofplay.service.publishing;

import static proofplay.api.text.English.mark;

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

    /** New files, whose words are held to the rules for members' text. */
    public static Upload read(byte[] levelFile, byte[] solutionFile, @Nullable String changelog) {
        Parsed<Level> parsed = GameFiles.readNewLevel(levelFile);
        String solution = solutionFile.length == 0
                ? null
                : GameFiles.toJson(GameFiles.readSolution(parsed.value().game(), solutionFile)
                        .value());
        return of(parsed.value(), solution, Input.text(mark("changelog"), changelog, MAX_CHANGELOG), parsed.warnings());
    }

    /** {@code encoding} is blank unless the author names one. */
    public static Upload read(
            MultipartFile level, @Nullable MultipartFile solution, @Nullable String changelog, String encoding)
            throws IOException {
        return read(
                BodyLimit.read(FileKind.LEVEL, level, encoding),
                solution == null ? new byte[0] : BodyLimit.read(FileKind.SOLUTION, solution, encoding),
                changelog);
    }

    /** A level that is not judged again. */
    static Upload of(Level level, @Nullable String solution, String changelog, List<String> warnings) {
        return new Upload(level, GameFiles.toJson(level), Fingerprint.of(level), solution, changelog, warnings);
    }
}
