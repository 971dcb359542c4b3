package proofplay.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the class path into a folder. */
record Binaries(Path folder) {
    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);

    static Binaries unpackInto(Path folder) throws IOException {
        Path complete = folder.resolve("unpacked");
        if (!Files.exists(complete)) {
            try (TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(archive()))) {
                for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    extract(tar, entry, folder.resolve(entry.getName()));
                }
            }
            Files.createFile(complete);
        }
        return new Binaries(folder);
    }

    /** PostgreSQL refuses to run as root, so root runs it in a user namespace, where it is nobody. */
    List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>();
        if (SYSTEM.contains("linux") && System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(folder.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return command;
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
        String system = SYSTEM.contains("mac") ? "darwin" : SYSTEM.contains("windows") ? "windows" : "linux";
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        InputStream archive = Binaries.class.getResourceAsStream("/postgres-" + system + "-" + processor + ".txz");
        if (archive == null) {
            throw new IOException("There is no embedded PostgreSQL for this system; set PROOFPLAY_DATABASE_URL.");
        }
        return archive;
    }
}
