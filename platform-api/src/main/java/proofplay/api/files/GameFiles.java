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
    private static final String WESTERN = "Windows-1252";
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w-]*)");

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

    /** The text of a file as it would be read, for showing lines beside their errors. Bytes of an unclear encoding are U+FFFD in it. */
    public static Parsed<String> text(byte[] bytes) {
        TextDecoding.Decoded decoded = TextDecoding.decode(bytes);
        return new Parsed<>(decoded.text(), decoded.warnings());
    }

    /** The text of a file that its owner did not write, and cannot be asked to save again. An unclear encoding is guessed, with a warning. */
    public static Parsed<String> guessText(byte[] bytes, String encoding) {
        Matcher declared = XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        boolean legacy = TextDecoding.strictly(UTF_8, bytes).isEmpty() && !TextDecoding.declaresUnicode(bytes);
        String named = encoding.isBlank() && legacy && declared.find() && Charset.isSupported(declared.group(1))
                ? declared.group(1)
                : encoding.strip();
        if (!named.isEmpty()
                && !TextDecoding.declaresUnicode(bytes)
                && !charset(FileKind.LEVEL, named).equals(UTF_8)) {
            // As browsers do, since files that say ISO-8859-1 were mostly written on Windows.
            Charset charset = charset(FileKind.LEVEL, named).equals(ISO_8859_1)
                    ? Charset.forName(WESTERN)
                    : charset(FileKind.LEVEL, named);
            return new Parsed<>(TextDecoding.tidy(new String(TextDecoding.withoutMark(bytes), charset)), List.of());
        }
        TextDecoding.Decoded decoded = TextDecoding.decode(bytes);
        if (decoded.doubt() == null) {
            return new Parsed<>(decoded.text(), decoded.warnings());
        }
        String guess = LegacyEncodings.readings(TextDecoding.withoutMark(bytes)).stream()
                .map(LegacyEncodings.Reading::encoding)
                .findFirst()
                .orElse(WESTERN);
        return new Parsed<>(
                guessText(bytes, guess).value(),
                List.of("The file's encoding is unclear, so it was read as " + guess
                        + ". If letters look wrong, name another with --encoding."));
    }

    /** The text of a file that is to be kept as text, and so must have a clear encoding. */
    public static String clearText(FileKind kind, byte[] bytes) {
        TextDecoding.Decoded decoded = TextDecoding.decode(bytes);
        if (decoded.doubt() != null) {
            throw kind.error("", decoded.doubt().line(), decoded.doubt().message());
        }
        return decoded.text();
    }

    /**
     * A file in the encoding that its author names, as UTF-8. With a blank name, or if the file is marked as Unicode, it stays as it is. So does a
     * solution that is valid UTF-8, since programs write those.
     */
    public static byte[] toUtf8(FileKind kind, byte[] bytes, String encoding) {
        if (encoding.isBlank()) {
            return bytes;
        }
        Charset charset = charset(kind, encoding.strip());
        if (TextDecoding.declaresUnicode(withinLimit(kind, bytes))
                || (kind == FileKind.SOLUTION
                        && TextDecoding.strictly(UTF_8, bytes).isPresent())) {
            return bytes;
        }
        byte[] bare = TextDecoding.withoutMark(bytes);
        return TextDecoding.strictly(charset, bare)
                .orElseThrow(() -> {
                    String text = TextDecoding.tidy(new String(bare, charset));
                    return kind.error(
                            "",
                            TextDecoding.lineOf(text, text.indexOf(TextDecoding.UNREADABLE)),
                            "This line is not valid " + charset + ". Is that the file's encoding?");
                })
                .getBytes(UTF_8);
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

    /** Windows extends the Japanese, Chinese and Korean standards, and saves its own forms under their names. */
    private static Charset charset(FileKind kind, String name) {
        try {
            Charset named = Charset.forName(name.replace(' ', '_'));
            return Charset.forName(
                    switch (named.name()) {
                        case "Shift_JIS" -> "windows-31j";
                        case "GB2312", "GBK" -> "GB18030";
                        case "EUC-KR" -> "x-windows-949";
                        default -> named.name();
                    });
        } catch (IllegalArgumentException unknown) {
            throw kind.error(
                    "", null, "No encoding has that name. Names look like Windows-1251, GBK, Shift_JIS and EUC-KR.");
        }
    }

    /** A file's tree, mapped to anything, with lines for the mapping's flaws. Bytes of an unclear encoding do no harm as long as they stand only in comments. */
    public static <T> Parsed<T> read(FileKind kind, byte[] bytes, Function<@Nullable Object, T> mapping) {
        TextDecoding.Decoded decoded = TextDecoding.decode(withinLimit(kind, bytes));
        TextDecoding.Doubt doubt = decoded.doubt();
        if (doubt != null && decoded.text().indexOf('\0') < 0 && !hasOnlyReadableValues(kind, decoded.text())) {
            throw kind.error("", doubt.line(), doubt.message());
        }
        return new Parsed<>(mapAsTypedOrRepaired(kind, decoded.text(), mapping), decoded.warnings());
    }

    private static boolean hasOnlyReadableValues(FileKind kind, String text) {
        try {
            return mapAsTypedOrRepaired(kind, text, Objects::toString).indexOf(TextDecoding.UNREADABLE) < 0;
        } catch (InvalidFileException e) {
            return false;
        }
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
