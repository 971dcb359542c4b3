package proofplay.wasm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.Hashes;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.games.PackageInfo;
import proofplay.rules.GameRegistry;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.wasm.Export;

/** A {@code .game} file, read and compiled. It is a ZIP archive; docs/game-interface.md lists its entries. */
public final class GamePackage {
    public static final String MANIFEST = "game.yaml";
    public static final String MODULE = "rules.wasm";
    public static final String ART = "art.zip";
    public static final String LEVELS = "levels/";

    private static final int MOST_LEVELS = 100;
    private static final int MOST_ENTRIES = 2 * MOST_LEVELS + 10;
    private static final int MAX_UNPACKED = 2 * PackageInfo.MAX_BYTES;
    private static final int MAX_MANIFEST = 32 << 10;
    private static final String SOLUTION = ".solution.json";

    /** So that the same files always make the same package. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final SortedMap<String, byte[]> entries;
    private final Object manifest;
    private final PackagedGame game;

    /** A starter level's name and files. The solution is empty if it has none. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Starter(String name, byte[] level, byte[] solution) {}

    /** Throws {@link IllegalArgumentException} with the reason, and nothing else. */
    public GamePackage(byte[] file) {
        this(file, false);
    }

    private GamePackage(byte[] file, boolean kept) {
        if (file.length > PackageInfo.MAX_BYTES) {
            throw new IllegalArgumentException(PackageInfo.TOO_LARGE);
        }
        entries = unzip(file);
        if (kept) {
            entries.replaceAll((name, content) -> name.equals(MANIFEST) || name.startsWith(LEVELS)
                    ? GameFiles.text(content).value().getBytes(UTF_8)
                    : content);
        }
        byte[] text = needed(MANIFEST);
        if (text.length > MAX_MANIFEST) {
            throw new IllegalArgumentException(
                    MANIFEST + " is larger than the limit of " + (MAX_MANIFEST >> 10) + " KiB.");
        }
        try {
            Manifest read = GameFiles.read(FileKind.LEVEL, text, Manifest::read).value();
            manifest = GameFiles.readTree(FileKind.LEVEL, text);
            game = new PackagedGame(read, Hashes.sha256(file), needed(MODULE), new EndiveEngine());
        } catch (InvalidFileException e) {
            throw new IllegalArgumentException(
                    e.errors().stream()
                            .map(error -> MANIFEST + ": " + error.describe())
                            .collect(Collectors.joining("\n")),
                    e);
        }
        if (starters().size() > MOST_LEVELS) {
            throw new IllegalArgumentException(
                    "The package has more than the limit of " + MOST_LEVELS + " starter levels. Import the rest.");
        }
    }

    /** One that a client has stored. Its texts may be in an encoding that an earlier release took, and U+FFFD stands for those bytes. */
    public static GamePackage kept(byte[] file) {
        return new GamePackage(file, true);
    }

    /** A package's bytes, without ever holding more than its limit in memory. */
    public static byte[] bytes(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file
                    + (Files.isDirectory(file)
                            ? " is a folder. Make a package of it with: proofplay game build"
                            : ": there is no such file."));
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(PackageInfo.MAX_BYTES + 1);
        }
    }

    public static GamePackage read(Path file) throws IOException {
        return new GamePackage(bytes(file));
    }

    /** The file that has these entries. */
    public static byte[] pack(Map<String, byte[]> entries) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, byte[]> each : new TreeMap<>(entries).entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(each.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    public PackagedGame game() {
        return game;
    }

    /** The built-in games and this one. */
    public GameRegistry games() {
        return GameRegistry.BUILT_IN.with(game);
    }

    public PackageInfo info() {
        return new PackageInfo(
                game.hash(),
                manifest,
                game.exports(Export.DRAW),
                game.exports(Export.CONVERT),
                entries.containsKey(ART));
    }

    public byte[] module() {
        return needed(MODULE).clone();
    }

    /** An art pack, as its archive. */
    public Optional<byte[]> art() {
        return Optional.ofNullable(entries.get(ART)).map(byte[]::clone);
    }

    /** In the order of their names. */
    public List<Starter> starters() {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().matches(LEVELS + "[^/]+\\.(ya?ml|json)")
                        && !entry.getKey().endsWith(SOLUTION))
                .map(entry -> {
                    String stem = entry.getKey().substring(0, entry.getKey().lastIndexOf('.'));
                    return new Starter(
                            stem.substring(LEVELS.length()),
                            entry.getValue().clone(),
                            entries.getOrDefault(stem + SOLUTION, new byte[0]).clone());
                })
                .toList();
    }

    private byte[] needed(String name) {
        byte[] entry = entries.get(name);
        if (entry == null) {
            throw new IllegalArgumentException(
                    "This is no game package: it has no " + name + ". Make one with: proofplay game build");
        }
        return entry;
    }

    private static SortedMap<String, byte[]> unzip(byte[] file) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        int room = MAX_UNPACKED;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file), ISO_8859_1)) {
            for (ZipEntry entry = next(zip); entry != null; entry = next(zip)) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0 || entries.size() == MOST_ENTRIES) {
                    throw new IllegalArgumentException("The package unpacks to more than the limit of "
                            + (MAX_UNPACKED >> 20) + " MiB, or of " + MOST_ENTRIES + " files.");
                }
                if (entry.getName().chars().anyMatch(Character::isISOControl)
                        || entries.put(entry.getName(), content) != null) {
                    throw new ZipException("a name is repeated, or holds a control character");
                }
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "The package is damaged: " + Objects.toString(e.getMessage(), "it ends early") + ".", e);
        }
        return entries;
    }

    private static @Nullable ZipEntry next(ZipInputStream zip) throws IOException {
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException e) {
            throw new ZipException("a name cannot be read");
        }
    }
}
