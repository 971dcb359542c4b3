package proofplay.api.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.DraftReading;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Level;

/** Reads unfinished work for an editor, which shows as much of it as it can. */
public final class DraftFiles {
    private DraftFiles() {}

    public static DraftReading read(byte[] levelFile, byte[] solutionFile) {
        return read(GameRegistry.BUILT_IN, levelFile, solutionFile);
    }

    public static DraftReading read(GameRegistry games, byte[] levelFile, byte[] solutionFile) {
        boolean solved = !GameFiles.text(solutionFile).value().isBlank();
        Level level;
        try {
            level = GameFiles.readLevel(games, levelFile).value();
        } catch (InvalidFileException e) {
            return new DraftReading(
                    tree(FileKind.LEVEL, levelFile), solved ? tree(FileKind.SOLUTION, solutionFile) : null, e.errors());
        }
        try {
            return new DraftReading(
                    Games.toTree(level),
                    solved
                            ? Games.toTree(GameFiles.readSolution(level.game(), solutionFile)
                                    .value())
                            : null,
                    List.of());
        } catch (InvalidFileException e) {
            return new DraftReading(Games.toTree(level), null, e.errors());
        }
    }

    private static @Nullable Object tree(FileKind kind, byte[] file) {
        try {
            return GameFiles.readTree(kind, file);
        } catch (InvalidFileException amongTheErrors) {
            return null;
        }
    }
}
