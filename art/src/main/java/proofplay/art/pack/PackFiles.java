package proofplay.art.pack;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import proofplay.api.pictures.PictureArchives;
import proofplay.api.wire.art.ArtPack;
import proofplay.art.BadArtException;
import proofplay.art.Limits;
import proofplay.art.files.Textures;

/** A pack's files by name, from a folder or a ZIP archive. Folders in an archive mean nothing, and no name becomes a path. */
public record PackFiles(SortedMap<String, byte[]> files) {
    private static final Pattern CLUTTER =
            Pattern.compile("(?is)(.*/)?(\\.[^./].*|__MACOSX/.*|thumbs\\.db|desktop\\.ini|)");
    /** Folders and clutter do not count as files, but may not be endless either. */
    private static final int MOST_ENTRIES = 4 * Limits.FILES;

    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_END_RECORD = 22 + 0xffff;

    /** The pack of {@code NAME.yaml}: the folder {@code NAME.art} or the file {@code NAME.art.zip}, beside it. */
    public static Optional<Path> beside(Path level) {
        String stem = String.valueOf(level.getFileName()).replaceFirst("(?i)\\.(ya?ml|json)$", "");
        return Stream.of(".art", ".art.zip")
                .map(ending -> level.resolveSibling(stem + ending))
                .filter(Files::exists)
                .findFirst();
    }

    public static PackFiles read(Path pack) throws IOException {
        if (!Files.isDirectory(pack)) {
            return unzip(Limits.read(pack));
        }
        List<Path> paths;
        try (Stream<Path> all = Files.list(pack)) {
            paths = all.filter(path -> Files.isRegularFile(path) && !isClutter(String.valueOf(path.getFileName())))
                    .limit(Limits.FILES + 1)
                    .toList();
        }
        checkCount(paths.size(), Limits.FILES);
        long total = 0;
        for (Path path : paths) {
            total += Files.size(path);
            checkSizes(String.valueOf(path.getFileName()), Files.size(path), total);
        }
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (Path path : paths) {
            files.put(shown(String.valueOf(path.getFileName())), Limits.read(path));
        }
        return new PackFiles(files);
    }

    public static PackFiles unzip(byte[] zip) {
        if (zip.length > ArtPack.MAX_BYTES) {
            throw new BadArtException(ArtPack.TOO_LARGE);
        }
        int tail = Math.min(zip.length, LONGEST_END_RECORD);
        if (!new String(zip, zip.length - tail, tail, StandardCharsets.ISO_8859_1).contains("PK\5\6")) {
            throw new BadArtException("An art pack is a ZIP archive. This is not one, or it is cut short.");
        }
        try {
            measure(zip);
            SortedMap<String, byte[]> files = new TreeMap<>();
            try (ZipInputStream in = open(zip)) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    String name = shown(entry.getName());
                    if (!isClutter(entry.getName()) && files.put(name, in.readAllBytes()) != null) {
                        throw new BadArtException("The archive has two files of this name.").in(name);
                    }
                }
            }
            return new PackFiles(files);
        } catch (BadArtException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadArtException("The ZIP archive is damaged or encrypted.");
        }
    }

    /** An archive whose pictures have no metadata, and which holds no other picture. One that is so already keeps its bytes. */
    public static byte[] withoutMetadata(byte[] zip) {
        // This holds the archive to its limits.
        unzip(zip);
        return PictureArchives.rewrite(zip, (path, content) -> {
            try {
                return !isClutter(path) && PackCheck.isPicture(shown(path))
                        ? Optional.of(Textures.withoutMetadata(content))
                        : Optional.empty();
            } catch (BadArtException e) {
                throw e.in(shown(path));
            }
        });
    }

    /** Unpacks into nothing, since the sizes that an archive states need not be true. */
    private static void measure(byte[] zip) throws IOException {
        byte[] sink = new byte[8192];
        long total = 0;
        int entries = 0;
        int files = 0;
        try (ZipInputStream in = open(zip)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files += isClutter(entry.getName()) ? 0 : 1;
                checkCount(files, Limits.FILES);
                checkCount(++entries, MOST_ENTRIES);
                long size = 0;
                for (int read = in.read(sink); read >= 0; read = in.read(sink)) {
                    size += read;
                    checkSizes(entry.getName(), size, total + size);
                }
                total += size;
            }
        }
    }

    /** The same bytes for the same files. */
    public byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (bytes.size() > ArtPack.MAX_BYTES) {
            throw new BadArtException(ArtPack.TOO_LARGE);
        }
        return bytes.toByteArray();
    }

    private static ZipInputStream open(byte[] zip) {
        return new ZipInputStream(new ByteArrayInputStream(zip), StandardCharsets.ISO_8859_1);
    }

    private static boolean isClutter(String path) {
        return CLUTTER.matcher(path.replace('\\', '/')).matches();
    }

    /** The last part of a path, fit to stand in a message. */
    private static String shown(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("\\p{C}", "?");
    }

    private static void checkCount(int count, int most) {
        if (count > most) {
            throw new BadArtException("The pack has more than the limit of " + Limits.FILES + " files.");
        }
    }

    private static void checkSizes(String path, long size, long total) {
        try {
            Limits.checkFile(size);
        } catch (BadArtException e) {
            throw e.in(shown(path));
        }
        if (total > Limits.UNPACKED_BYTES) {
            throw new BadArtException(
                    "The pack's files come to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MiB.");
        }
    }
}
