package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.cli.author.Encoding;
import proofplay.rules.Level;
import proofplay.rules.packaged.PackagedGame;
import proofplay.wasm.Conversion;

/** Reads what is to be imported. A collection file is a batch, and so are the level files of one folder. */
final class Batches {
    /** So that "2" comes before "10". */
    private static final Comparator<Path> BY_NAME = Comparator.comparing(file -> Pattern.compile("\\d{1,9}")
            .matcher(file.toString().toLowerCase(Locale.ROOT))
            .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group()));

    private final SiteGames games;
    private final Encoding encoding;
    private final List<Conversion> batches = new ArrayList<>();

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

    /** A collection with no title of its own has its file's name. */
    static Conversion convert(PackagedGame game, Path file, Encoding encoding) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file
                    + (Files.isDirectory(file) ? " is a folder, not a collection file." : ": there is no such file."));
        }
        if (Files.size(file) > Conversion.MAX_BYTES) {
            throw new IOException(
                    file + " is larger than the limit of " + (Conversion.MAX_BYTES >> 20) + " MiB. Split it.");
        }
        Conversion read = Conversion.of(game, encoding.collectionText(Files.readAllBytes(file)));
        return read.title().isEmpty() ? new Conversion(stem(file), read.notes(), read.boards()) : read;
    }

    List<Conversion> read(List<Path> given) throws IOException {
        Map<Path, List<Path>> loose = new LinkedHashMap<>();
        for (Path path : given) {
            if (Files.isDirectory(path)) {
                folder(path);
            } else if (isJsonOrYaml(path)) {
                loose.computeIfAbsent(path.toAbsolutePath().getParent(), folder -> new ArrayList<>())
                        .add(path);
            } else if (!add(convert(games.reader(), path, encoding))) {
                throw new IOException(path + " holds no board.");
            }
        }
        loose.forEach(this::levels);
        return batches;
    }

    /** Files in it that hold no board, such as a licence, are passed over. */
    private void folder(Path folder) throws IOException {
        List<Path> entries;
        try (Stream<Path> all = Files.list(folder)) {
            entries = all.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted(BY_NAME)
                    .toList();
        }
        levels(folder, entries.stream().filter(Batches::isJsonOrYaml).toList());
        for (Path entry : entries) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                folder(entry);
            } else if (!isJsonOrYaml(entry)
                    && !(games.hasReader()
                            && Files.isRegularFile(entry)
                            && Files.size(entry) <= Conversion.MAX_BYTES
                            && add(convert(games.reader(), entry, encoding)))) {
                System.err.println(entry + " is passed over: no board was read from it.");
            }
        }
    }

    private void levels(Path folder, List<Path> files) {
        add(new Conversion(
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                "",
                files.stream()
                        .filter(file -> !file.toString().endsWith(".solution.json"))
                        .map(this::level)
                        .toList()));
    }

    private Conversion.Board level(Path file) {
        try {
            byte[] bytes = encoding.read(FileKind.LEVEL, file);
            Level level = GameFiles.readNewLevel(games.forLevel(bytes), bytes).value();
            Path beside = GameFiles.solutionBeside(file);
            return Files.exists(beside)
                    ? Conversion.Board.solved(
                            level, encoding.solution(level.game(), beside).value())
                    : Conversion.Board.of(level, "");
        } catch (InvalidFileException e) {
            return new Conversion.Board(file.toString(), null, e.errors(), null, "");
        }
    }

    private boolean add(Conversion batch) {
        return !batch.boards().isEmpty() && batches.add(batch);
    }
}
