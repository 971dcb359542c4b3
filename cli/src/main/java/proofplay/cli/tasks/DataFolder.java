package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import proofplay.db.Database;
import proofplay.db.EmbeddedDatabase;

/** The options that say where an installation lives, the choice of its database, and the lock that keeps it to one user. */
final class DataFolder {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Where data and logs are kept (default: data/ in a checkout; for an archive, proofplay-server/ in the user's data folder).")
    @Nullable
    Path given;

    @Option(
            names = "--other-database",
            description = "Go on though the site in the data folder last ran on another database.")
    boolean otherDatabase;

    private final Optional<Database> external;

    DataFolder() {
        this(Database.external());
    }

    DataFolder(Optional<Database> external) {
        this.external = external;
    }

    /** Whether a site has been started in a folder, on whichever database, or restored into it. */
    static boolean holdsSite(Path folder) {
        return EmbeddedDatabase.existsIn(folder.resolve("database")) || Files.exists(folder.resolve("services.json"));
    }

    Optional<Database> external() {
        return external;
    }

    Path folder() throws IOException {
        if (given != null) {
            return given;
        }
        return Checkout.isArchive(Checkout.ROOT)
                ? ArchiveData.of(Checkout.ROOT, System.getProperty("os.name"), System.getenv())
                        .find()
                : Checkout.ROOT.resolve("data");
    }

    Path create() throws IOException {
        return Files.createDirectories(folder()).toRealPath();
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
        Path folder = folder();
        return tryLock()
                .orElseThrow(() -> new IOException(
                        "The data folder " + folder + " is in use by another Proofplay; choose another with --data."));
    }

    Path database() throws IOException {
        return folder().toRealPath().resolve("database");
    }

    /** Where the chosen database lives. Unlike the embedded one's URL, it stays the same from start to start. */
    String location() throws IOException {
        return external.isPresent() ? external.get().location() : database().toString();
    }

    /** The chosen database, for a sentence. */
    String describe() throws IOException {
        return describe(chosen());
    }

    /** For a command that reads or changes a site. With an external database, only a folder named by {@code --data} has a say. */
    void requireCurrentDatabase() throws IOException {
        if (external.isEmpty() || given != null) {
            refuse(lastIfOther());
        }
    }

    /** For {@code up}. A site may move to an external database that it has been restored into, but never silently to an empty or abandoned one. */
    void requireDatabaseToStartOn() throws IOException {
        if (external.isEmpty() || !external.get().holdsSite()) {
            refuse(lastIfOther());
        }
    }

    void noteDatabase() throws IOException {
        new LastDatabase(folder()).note(chosen());
    }

    /** Work on a database. */
    interface Use<T> {
        T of(Database database) throws IOException;
    }

    /** Uses the external database if one is named, and otherwise the embedded one, which is started for this if it is not running. */
    <T> T withDatabase(Use<T> use) throws IOException {
        requireCurrentDatabase();
        if (external.isPresent()) {
            external.get().requireUsable();
            return use.of(external.get());
        }
        if (!EmbeddedDatabase.existsIn(folder().resolve("database"))) {
            throw new IOException("There is no database in " + folder()
                    + "; name its folder with --data, or an external one in PROOFPLAY_DATABASE_URL.");
        }
        try (FileChannel lock = tryLock().orElse(null);
                EmbeddedDatabase started = lock == null ? null : EmbeddedDatabase.start(database())) {
            return use.of(EmbeddedDatabase.runningIn(database()));
        }
    }

    private String chosen() {
        return external.map(Database::location).orElse(LastDatabase.EMBEDDED);
    }

    private Optional<String> lastIfOther() throws IOException {
        return new LastDatabase(folder()).read().filter(last -> !otherDatabase && !last.equals(chosen()));
    }

    private void refuse(Optional<String> last) throws IOException {
        if (last.isPresent()) {
            String remedy = last.get().equals(LastDatabase.EMBEDDED)
                    ? "Unset PROOFPLAY_DATABASE_URL to use that"
                    : "Set PROOFPLAY_DATABASE_URL, _USER and _PASSWORD to use that";
            throw new IOException("Nothing was done: this would use " + describe() + ", but the site last ran on "
                    + describe(last.get()) + ". " + remedy + ", or add --other-database to go on.");
        }
    }

    private String describe(String database) throws IOException {
        return database.equals(LastDatabase.EMBEDDED)
                ? "the embedded database in " + folder().toAbsolutePath()
                : "the database " + database;
    }
}
