package proofplay.web.editor.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.FileError;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.web.edge.HeavyWork;

/** The two texts being edited, with what they amount to. A text that cannot be read leaves its value null, and errors. */
public record Work(
        String levelText,
        String solutionText,
        @Nullable Level level,
        @Nullable Solution solution,
        List<FileError> errors) {
    public static Work of(String levelText, String solutionText) {
        return HeavyWork.run(() -> read(levelText, solutionText));
    }

    private static Work read(String levelText, String solutionText) {
        Level level = null;
        try {
            level = GameFiles.readLevel(levelText.getBytes(UTF_8)).value();
            return new Work(
                    levelText,
                    solutionText,
                    level,
                    solutionText.isBlank()
                            ? null
                            : GameFiles.readSolution(level.game(), solutionText.getBytes(UTF_8))
                                    .value(),
                    List.of());
        } catch (InvalidFileException e) {
            return new Work(levelText, solutionText, level, null, e.errors());
        }
    }

    public Work withLevel(Map<String, ?> tree) {
        return of(LevelText.of(tree), solutionText);
    }

    public Work withSolution(@Nullable Solution changed) {
        return of(levelText, changed == null ? "" : LevelText.of(Games.toTree(changed)));
    }

    /** The level's keys: canonical if it is valid, and as they were written if not. Empty if the text is not even a map. */
    public Map<String, Object> tree() {
        if (level != null) {
            return Games.toTree(level);
        }
        Map<String, Object> tree = new LinkedHashMap<>();
        try {
            if (GameFiles.readTree(FileKind.LEVEL, levelText.getBytes(UTF_8)) instanceof Map<?, ?> keys) {
                keys.forEach((key, value) -> {
                    if (value != null) {
                        tree.put(key.toString().toLowerCase(Locale.ROOT), value);
                    }
                });
            }
            return tree;
        } catch (InvalidFileException unreadable) {
            return tree;
        }
    }

    public byte[] levelBytes() {
        return levelText.getBytes(UTF_8);
    }

    public byte[] solutionBytes() {
        return solutionText.getBytes(UTF_8);
    }
}
