package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import picocli.CommandLine.Option;
import proofplay.db.Database;
import proofplay.db.EmbeddedDatabase;

/** The option that says where an installation lives, and the lock that keeps it to one user. */
final class DataFolder {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where data and logs are kept (default: data/ beside the launcher).")
    Path folder = Checkout.ROOT.resolve("data");

    Path create() throws IOException {
        return Files.createDirectories(folder).toRealPath();
    }

    /** Empty if another Proofplay has the folder. Closing the channel lets go of it. */
    Optional<FileChannel> tryLock() throws IOException {
        FileChannel lock =
                FileChannel.open(create().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() != null) {
            return Optional.of(lock);
        }
        lock.close();
        return Optional.empty();
    }

    FileChannel lock() throws IOException {
        return tryLock()
                .orElseThrow(() -> new IOException(
                        "The data folder " + folder + " is in use by another Proofplay; choose another with --data."));
    }

    Path database() {
        return folder.resolve("database");
    }

    /** Work on a database. */
    interface Use<T> {
        T of(Database database) throws IOException;
    }

    /** Uses the external database if one is named, and otherwise the embedded one, which is started for this if it is not running. */
    <T> T withDatabase(Use<T> use) throws IOException {
        if (Database.external().isPresent()) {
            return use.of(Database.external().get());
        }
        if (!Files.isDirectory(database())) {
            throw new IOException("There is no database in " + folder + "; name its folder with --data.");
        }
        try (FileChannel lock = tryLock().orElse(null);
                EmbeddedDatabase started = lock == null ? null : EmbeddedDatabase.start(database())) {
            return use.of(EmbeddedDatabase.runningIn(database()));
        }
    }
}
