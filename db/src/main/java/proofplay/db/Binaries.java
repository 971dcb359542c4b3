package proofplay.db;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the class path into a folder. */
record Binaries(Path folder) {
    private static final String SYSTEM = Host.current().system();

    /** False for a folder that is empty, was left half done, or holds another release's programs. */
    boolean areCurrent() throws IOException {
        return Files.exists(marker()) && Files.readString(marker()).equals(checksum());
    }

    /** Replaces whatever is there. Within one major version, PostgreSQL's data needs no change. No server may be running. */
    void unpack() throws IOException {
        Files.deleteIfExists(marker());
        try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
            for (Path file : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(archive()))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                extract(tar, entry, folder.resolve(entry.getName()));
            }
        }
        Files.writeString(marker(), checksum());
    }

    /** PostgreSQL refuses to run as root, so root runs it in a user namespace, where it is nobody. */
    List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>();
        if (SYSTEM.equals("linux") && System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(folder.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return command;
    }

    private Path marker() {
        return folder.resolve("unpacked");
    }

    private static String checksum() throws IOException {
        try (CheckedInputStream archive = new CheckedInputStream(archive(), new CRC32())) {
            archive.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(archive.getChecksum().getValue());
        }
    }

    private static void extract(InputStream tar, TarArchiveEntry entry, Path target) throws IOException {
        Files.createDirectories(entry.isDirectory() ? target : target.getParent());
        if (entry.isSymbolicLink()) {
            Files.deleteIfExists(target);
            Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
            Files.copy(tar, target, StandardCopyOption.REPLACE_EXISTING);
            target.toFile().setExecutable(true);
        }
    }

    private static InputStream archive() throws IOException {
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        InputStream archive = Binaries.class.getResourceAsStream("/postgres-" + SYSTEM + "-" + processor + ".txz");
        if (archive == null) {
            throw new IOException("There is no embedded PostgreSQL for this system; set PROOFPLAY_DATABASE_URL.");
        }
        return archive;
    }
}
