package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.files.LevelWording;
import proofplay.api.text.MemberText;
import proofplay.cli.author.Encoding;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.packaged.PackagedGame;
import proofplay.wasm.Conversion;

/** Reads what is to be imported. A file of several boards is a batch, and so are the one-board files of one folder. */
final class Batches {
    /** So that "2" comes before "10". */
    private static final Comparator<Path> BY_NAME = Comparator.comparing(file -> Pattern.compile("\\d{1,9}")
            .matcher(file.toString().toLowerCase(Locale.ROOT))
            .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group()));

    /** What {@link Conversion} calls a first board that has no title. */
    private static final String UNTITLED = "Level 1";

    /** A file with one board. {@code read} is null for a level file. */
    private record Single(
            Path file, Conversion.Board board, @Nullable Conversion read) {}

    private final SiteGames games;
    private final Encoding encoding;
    private final List<Batch> batches = new ArrayList<>();

    Batches(SiteGames games, Encoding encoding) {
        this.games = games;
        this.encoding = encoding;
    }

    static boolean isJsonOrYaml(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.(ya?ml|json)");
    }

    static String stem(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A collection with no title of its own has its file's name, and so has a lone board. */
    static Conversion convert(PackagedGame game, Path file, Encoding encoding) throws IOException {
        byte[] bytes = bytes(file);
        try {
            return convert(game, file, encoding.collectionText(bytes));
        } catch (InvalidFileException e) {
            throw new IOException(
                    file + ": "
                            + (e.errors().getFirst().line() == null
                                            && GameFiles.text(bytes).value().contains("\0")
                                    ? "this is not a text file."
                                    : e.getMessage()),
                    e);
        }
    }

    List<Batch> read(List<Path> given) throws IOException {
        Map<Path, List<Single>> selections = new LinkedHashMap<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : given) {
            Path absolute = path.toAbsolutePath().normalize();
            if (!seen.add(absolute)) {
                continue;
            }
            if (Files.isDirectory(path)) {
                folder(path, seen);
                continue;
            }
            List<Single> beside = selections.computeIfAbsent(
                    Objects.requireNonNull(absolute.getParent()), folder -> new ArrayList<>());
            if (isJsonOrYaml(path)) {
                level(path, false).ifPresent(board -> beside.add(new Single(path, board, null)));
            } else if (!add(path, convert(games.reader(), path, encoding), beside)) {
                throw new IOException(path + " holds no board.");
            }
        }
        selections.forEach((folder, singles) -> {
            Conversion alone = singles.size() == 1 ? singles.getFirst().read() : null;
            if (alone != null) {
                batches.add(Batch.of(Batch.Kind.FILE, singles.getFirst().file(), alone));
            } else if (!singles.isEmpty()) {
                batches.add(together(Batch.Kind.SELECTION, folder, singles));
            }
        });
        return batches;
    }

    /** Files in it that hold no board, such as a licence, are passed over. */
    private void folder(Path folder, Set<Path> seen) throws IOException {
        List<Path> entries;
        try (Stream<Path> all = Files.list(folder)) {
            entries = all.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .filter(entry -> seen.add(entry.toAbsolutePath().normalize()))
                    .sorted(BY_NAME)
                    .toList();
        }
        int place = batches.size();
        List<Single> singles = new ArrayList<>();
        for (Path entry : entries) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                folder(entry, seen);
            } else if (isJsonOrYaml(entry)) {
                level(entry, true).ifPresent(board -> singles.add(new Single(entry, board, null)));
            } else if (!games.hasReader() || !addIfBoards(entry, singles)) {
                System.err.println(entry + " is passed over: no board was read from it.");
            }
        }
        if (!singles.isEmpty()) {
            batches.add(place, together(Batch.Kind.FOLDER, folder, singles));
        }
    }

    private boolean addIfBoards(Path file, List<Single> singles) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > Conversion.MAX_BYTES) {
            return false;
        }
        byte[] bytes = bytes(file);
        // Only a file that has boards needs its encoding named.
        if (!GameFiles.isUnicode(bytes)
                && Conversion.of(games.reader(), GameFiles.text(bytes).value())
                        .boards()
                        .isEmpty()) {
            return false;
        }
        return add(file, convert(games.reader(), file, encoding.unlessUnicode(bytes)), singles);
    }

    private boolean add(Path file, Conversion read, List<Single> singles) {
        if (read.boards().size() == 1) {
            singles.add(new Single(file, read.boards().getFirst(), read));
        } else if (!read.boards().isEmpty()) {
            batches.add(Batch.of(Batch.Kind.FILE, file, read));
        }
        return !read.boards().isEmpty();
    }

    /** Empty for a solution's file. */
    private Optional<Conversion.Board> level(Path file, boolean found) {
        if (file.toString().endsWith(".solution.json")) {
            return Optional.empty();
        }
        try {
            Encoding named = found ? encoding.unlessUnicode(GameFiles.bytes(FileKind.LEVEL, file)) : encoding;
            byte[] bytes = named.read(FileKind.LEVEL, file);
            Level level = GameFiles.readNewLevel(games.forLevel(bytes), bytes).value();
            Path beside = GameFiles.solutionBeside(file);
            return Optional.of(
                    Files.exists(beside)
                            ? Conversion.Board.solved(
                                    level,
                                    encoding.solution(level.game(), beside).value())
                            : Conversion.Board.of(level, ""));
        } catch (InvalidFileException e) {
            return Optional.of(new Conversion.Board(file.toString(), null, e.errors(), null, ""));
        }
    }

    private static Batch together(Batch.Kind kind, Path folder, List<Single> singles) {
        return Batch.of(
                kind,
                folder,
                new Conversion(
                        Objects.toString(folder.toAbsolutePath().normalize().getFileName(), ""),
                        "",
                        singles.stream().map(Single::board).toList()));
    }

    private static byte[] bytes(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file
                    + (Files.isDirectory(file) ? " is a folder, not a collection file." : ": there is no such file."));
        }
        if (Files.size(file) > Conversion.MAX_BYTES) {
            throw new IOException(
                    file + " is larger than the limit of " + (Conversion.MAX_BYTES >> 20) + " MiB. Split it.");
        }
        return Files.readAllBytes(file);
    }

    private static Conversion convert(PackagedGame game, Path file, String text) {
        Conversion read = Conversion.of(game, text);
        String title = read.title().isEmpty() ? stem(file) : read.title();
        return new Conversion(
                title,
                read.notes(),
                read.boards().size() == 1
                        ? List.of(alone(read.boards().getFirst(), title, read.notes(), text))
                        : read.boards());
    }

    /** A file's only board takes the file's title and notes, where it has none of its own. */
    private static Conversion.Board alone(Conversion.Board board, String fileTitle, String notes, String text) {
        String fitted = Conversion.fit(MemberText.mended(MemberText.tidyLine(fileTitle)), LevelInfo.MAX_TITLE);
        boolean untitled = board.title().equals(UNTITLED) && !text.contains(UNTITLED) && !fitted.isEmpty();
        String title = untitled ? fitted : board.title();
        Level level = board.level();
        if (level != null) {
            level = LevelWording.change(
                    level,
                    title,
                    level.info().description().isEmpty() ? Conversion.fit(notes, LevelInfo.MAX_DESCRIPTION) : null,
                    null);
        }
        return new Conversion.Board(title, level, board.errors(), board.solution(), board.warning());
    }
}
