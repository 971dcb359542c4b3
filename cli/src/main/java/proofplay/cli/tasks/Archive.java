package proofplay.cli.tasks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Files on their way into an archive that unpacks into one folder of its own name. */
final class Archive {
    private final String name;
    private final Map<String, Path> files = new TreeMap<>();

    Archive(String name) {
        this.name = name;
    }

    /** Adds a file, or a folder with all that is in it. */
    void add(String place, Path source) throws IOException {
        try (Stream<Path> all = Files.walk(source)) {
            all.filter(Files::isRegularFile)
                    .forEach(file -> files.put(
                            (name + "/" + place + "/" + source.relativize(file))
                                    .replace('\\', '/')
                                    .replaceFirst("/$", ""),
                            file));
        }
    }

    /** Writes it into a folder, under its final name only once it is whole. */
    Path write(Path folder, boolean zip) throws IOException {
        Path draft = Files.createDirectories(folder).resolve("." + name + ".tmp");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                if (zip) {
                    zip(out);
                } else {
                    tar(out);
                }
            }
            return Files.move(draft, folder.resolve(name + (zip ? ".zip" : ".tar.gz")), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void zip(OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
    }

    private void tar(OutputStream out) throws IOException {
        GzipParameters quick = new GzipParameters();
        // Most of the bytes are jars, which are compressed already.
        quick.setCompressionLevel(2);
        quick.setBufferSize(1 << 16);
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(
                new BufferedOutputStream(new GzipCompressorOutputStream(out, quick), 1 << 16))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
                entry.setSize(Files.size(file.getValue()));
                entry.setMode(Files.isExecutable(file.getValue()) ? 0755 : 0644);
                tar.putArchiveEntry(entry);
                Files.copy(file.getValue(), tar);
                tar.closeArchiveEntry();
            }
        }
    }
}
