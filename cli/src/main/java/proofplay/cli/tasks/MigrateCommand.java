package proofplay.cli.tasks;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** For replicas that have nowhere to put the backup. {@code up} and level-service do the same as they start. */
@Command(
        name = "migrate",
        description = "Back a database up and migrate it to this release, without starting the site.")
public final class MigrateCommand implements Callable<Integer> {
    @Mixin
    BackupTarget backups = new BackupTarget();

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException {
        if (data.external().isEmpty()) {
            throw new IOException(
                    "Name the database in PROOFPLAY_DATABASE_URL. \"proofplay up\" migrates the embedded one by itself.");
        }
        data.withDatabase(database -> {
            backups.migrate(database, data);
            return database;
        });
        System.out.println("This release can run on " + data.describe() + ".");
        return 0;
    }
}
