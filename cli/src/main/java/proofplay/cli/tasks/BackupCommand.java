package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.db.Backup;
import proofplay.db.BackupFolder;
import proofplay.db.Database;

/** Writes a backup of the external database if one is named, and otherwise of the embedded one, running or not. */
@Command(name = "backup", description = "Write all of an installation's data to a file.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The ZIP file to make; with --every, the folder for them.")
    Path file = Path.of("");

    @Option(
            names = "--every",
            paramLabel = "TIME",
            description = "Keep running, and back an external database up so often, such as 6h or 1d.")
    @Nullable
    String every;

    @Option(names = "--keep", paramLabel = "N", description = "How many of those to keep (default: 7).")
    @Nullable
    Integer keep;

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException {
        if (every != null) {
            repeat(new BackupSchedule(
                    file,
                    BackupSchedule.parse("--every", every),
                    Objects.requireNonNullElse(keep, BackupSchedule.USUALLY_KEPT)));
        } else if (keep != null) {
            throw new IllegalArgumentException("--keep needs --every, such as 1d.");
        } else {
            once();
        }
        return 0;
    }

    private void once() throws IOException {
        if (Files.exists(file)) {
            throw new IOException(file + " exists already; choose another name.");
        }
        data.withDatabase(database -> {
            Backup.write(database, file);
            return file;
        });
        System.out.println("Wrote " + file + " from " + data.describe()
                + ". It holds password hashes and email addresses, so keep it private.");
    }

    private void repeat(BackupSchedule schedule) throws IOException {
        Database database = data.external()
                .orElseThrow(
                        () -> new IOException(
                                "--every needs PROOFPLAY_DATABASE_URL. \"proofplay up\" backs the embedded database up by itself."));
        data.requireCurrentDatabase();
        database.requireUsable();
        BackupFolder.requireWritable(schedule.folder());
        System.err.println("Backups of " + data.describe() + " go to " + file + ", every " + every + ".");
        new PeriodicTask(
                        "The scheduled backup",
                        () -> schedule.runIfDue(Instant.now(), database, data.location())
                                .ifPresent(made -> System.out.println("Wrote " + made + ".")))
                .run();
    }
}
