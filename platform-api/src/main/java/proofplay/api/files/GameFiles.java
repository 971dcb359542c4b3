package proofplay.api.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.wire.FileError;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.tree.InvalidTreeException;

/** The way in for every level and solution file. Reading throws {@link InvalidFileException} and nothing else. */
public final class GameFiles {
    private GameFiles() {}

    public static Parsed<Level> readLevel(byte[] bytes) {
        return read(FileKind.LEVEL, bytes, Games::readLevel);
    }

    public static Parsed<Level> readLevel(Path file) {
        return readLevel(bytes(FileKind.LEVEL, file));
    }

    public static Parsed<Solution> readSolution(Game game, byte[] bytes) {
        return read(FileKind.SOLUTION, bytes, tree -> Games.readSolution(game, tree));
    }

    public static Parsed<Solution> readSolution(Game game, Path file) {
        return readSolution(game, bytes(FileKind.SOLUTION, file));
    }

    /** A file's maps, lists and texts, whether or not they make a valid level or solution. */
    public static Object readTree(FileKind kind, byte[] bytes) {
        return read(kind, bytes, Objects::requireNonNull).value();
    }

    /** A file's bytes, without ever holding more than its limit in memory. */
    public static byte[] bytes(FileKind kind, Path file) {
        if (Files.isDirectory(file)) {
            throw kind.error("", null, "This is a folder, not a " + kind.word() + " file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return withinLimit(kind, stream.readNBytes(kind.maxBytes() + 1));
        } catch (NoSuchFileException e) {
            throw kind.error("", null, "There is no such file.");
        } catch (AccessDeniedException e) {
            throw kind.error("", null, "The file cannot be read: permission denied.");
        } catch (IOException e) {
            throw kind.error("", null, "The file cannot be read: " + e.getMessage() + ".");
        }
    }

    /** The text of a file as it would be read, for showing lines beside their errors. */
    public static Parsed<String> text(byte[] bytes) {
        return TextDecoding.decode(bytes);
    }

    /** Where the solution of {@code NAME.yaml} is kept: {@code NAME.solution.json}, beside it. */
    public static Path solutionBeside(Path level) {
        return level.resolveSibling(
                String.valueOf(level.getFileName()).replaceFirst("(?i)\\.(ya?ml|json)$", "") + ".solution.json");
    }

    /** Canonical JSON: the same text for every way of writing the same level. */
    public static String toJson(Level level) {
        return Json.write(Games.toTree(level));
    }

    /** Canonical JSON: the same text for every way of writing the same solution. */
    public static String toJson(Solution solution) {
        return Json.write(Games.toTree(solution));
    }

    private static byte[] withinLimit(FileKind kind, byte[] bytes) {
        if (bytes.length > kind.maxBytes()) {
            throw kind.error("", null, kind.tooLarge());
        }
        return bytes;
    }

    private static <T> Parsed<T> read(FileKind kind, byte[] bytes, Function<@Nullable Object, T> mapping) {
        Parsed<String> text = TextDecoding.decode(withinLimit(kind, bytes));
        Document document = Document.parse(kind, text.value());
        try {
            return new Parsed<>(mapping.apply(document.tree()), text.warnings());
        } catch (InvalidTreeException e) {
            throw new InvalidFileException(e.flaws().stream()
                    .map(flaw -> new FileError(kind.word(), flaw.path(), document.lineOf(flaw.path()), flaw.message()))
                    .sorted(Comparator.comparing(FileError::line, Comparator.nullsFirst(Comparator.naturalOrder())))
                    .toList());
        }
    }
}
