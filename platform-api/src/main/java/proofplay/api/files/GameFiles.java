package proofplay.api.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.wire.FileError;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

/** The way in for every level and solution file. Reading throws {@link InvalidFileException} and nothing else. */
public final class GameFiles {
    private static final String SAVE_AS_UTF_8 = "Save the file as UTF-8.";
    private static final String SAVE_OR_NAME = "Save the file as UTF-8, or name its encoding, such as Windows-1250: "
            + "with --encoding, under Encoding on the site, or as encoding in the API.";

    /** A prolog that can be read as ASCII is not UTF-16 or UTF-32, whatever it says. */
    private static final Pattern XML_ENCODING =
            Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf-?(?:16|32))([a-z][\\w.-]*)");

    private GameFiles() {}

    /** A level of a built-in game. */
    public static Parsed<Level> readLevel(byte[] bytes) {
        return readLevel(GameRegistry.BUILT_IN, bytes);
    }

    public static Parsed<Level> readLevel(GameRegistry games, byte[] bytes) {
        return read(FileKind.LEVEL, bytes, games::readLevel);
    }

    public static Parsed<Level> readLevel(Path file) {
        return readLevel(bytes(FileKind.LEVEL, file));
    }

    /** A level as it would be published, with its words held to {@link LevelWording}. */
    public static Parsed<Level> readNewLevel(byte[] bytes) {
        return readNewLevel(GameRegistry.BUILT_IN, bytes);
    }

    public static Parsed<Level> readNewLevel(GameRegistry games, byte[] bytes) {
        return read(FileKind.LEVEL, bytes, tree -> LevelWording.tidy(games.readLevel(tree)));
    }

    /** The id of the game that a level's file names, unless that is a built-in one or cannot be read. */
    public static Optional<String> outsideGame(byte[] level) {
        try {
            return Value.root(readTree(FileKind.LEVEL, level)).get("game").tree() instanceof String id
                    ? Optional.of(id.strip().toLowerCase(Locale.ROOT))
                            .filter(named -> Games.find(named).isEmpty())
                    : Optional.empty();
        } catch (InvalidFileException e) {
            return Optional.empty();
        }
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

    /** A file's text for showing, such as beside its errors. U+FFFD stands for each byte that is not Unicode, with a warning. */
    public static Parsed<String> text(byte[] bytes) {
        try {
            return new Parsed<>(clearText(FileKind.LEVEL, bytes), List.of());
        } catch (InvalidFileException e) {
            return new Parsed<>(
                    TextDecoding.tidy(
                            new String(bytes, TextDecoding.unicodeForm(bytes).orElse(UTF_8))),
                    List.of(e.errors().getFirst().describe()));
        }
    }

    /** The text of a community's collection file. If {@code encoding} is blank, an XML prolog may name one. */
    public static String collectionText(byte[] bytes, String encoding) {
        Matcher prolog = XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        return decode(FileKind.LEVEL, bytes, encoding.isBlank() && prolog.lookingAt() ? prolog.group(1) : encoding);
    }

    /** The text of a file that must be Unicode. */
    public static String clearText(FileKind kind, byte[] bytes) {
        return TextDecoding.decode(kind, bytes, TextDecoding.unicodeForm(bytes).orElse(UTF_8), SAVE_AS_UTF_8);
    }

    public static boolean isUnicode(byte[] bytes) {
        return text(bytes).warnings().isEmpty();
    }

    /**
     * A file as Unicode, for callers who let its author name an encoding. With a blank name it must be Unicode already. A solution that is Unicode stays
     * as it is, since programs write those.
     */
    public static byte[] toUtf8(FileKind kind, byte[] bytes, String encoding) {
        String name = kind == FileKind.SOLUTION && isUnicode(withinLimit(kind, bytes)) ? "" : encoding;
        String text = decode(kind, withinLimit(kind, bytes), name);
        return name.isBlank() ? bytes : text.getBytes(UTF_8);
    }

    private static String decode(FileKind kind, byte[] bytes, String encoding) {
        Charset charset = encoding.isBlank() ? UTF_8 : TextDecoding.named(kind, encoding);
        if (TextDecoding.unicodeForm(bytes).isPresent()) {
            return clearText(kind, bytes);
        }
        return TextDecoding.decode(
                kind,
                bytes,
                charset,
                encoding.isBlank() ? SAVE_OR_NAME : "Is that the file's encoding? " + SAVE_OR_NAME);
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

    /** A file's tree, mapped to anything, with lines for the mapping's flaws. */
    public static <T> Parsed<T> read(FileKind kind, byte[] bytes, Function<@Nullable Object, T> mapping) {
        return new Parsed<>(mapAsTypedOrRepaired(kind, clearText(kind, withinLimit(kind, bytes)), mapping), List.of());
    }

    /** A file that reads as it is never changes. */
    private static <T> T mapAsTypedOrRepaired(FileKind kind, String text, Function<@Nullable Object, T> mapping) {
        try {
            return map(kind, text, mapping);
        } catch (InvalidFileException e) {
            String repaired = PastedText.repair(text);
            if (repaired.equals(text)) {
                throw e;
            }
            return map(kind, repaired, mapping);
        }
    }

    private static <T> T map(FileKind kind, String text, Function<@Nullable Object, T> mapping) {
        Document document = Document.parse(kind, text);
        Stream<FileError> errors;
        try {
            return mapping.apply(document.tree());
        } catch (InvalidTreeException e) {
            errors = e.flaws().stream().map(flaw -> new FileError(kind.word(), flaw.path(), null, flaw.message()));
        } catch (InvalidFileException e) {
            errors = e.errors().stream();
        }
        throw new InvalidFileException(errors.map(error ->
                        new FileError(error.file(), error.path(), document.lineOf(error.path()), error.message()))
                .sorted(Comparator.comparing(FileError::line, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList());
    }
}
