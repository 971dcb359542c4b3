package proofplay.db;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;

/**
 * Brings a database to this release's schema, and backs its site up first. Every program that migrates does so here.
 *
 * @param backups the folder for that backup; empty if the operator has turned it off
 * @param location as for {@link BackupFolder#of}
 * @param report is told each step, as a sentence
 */
public record Migrations(Database database, Optional<Path> backups, String location, Consumer<String> report) {
    public void run() throws IOException {
        run(database.flyway().load());
    }

    public void run(Flyway flyway) throws IOException {
        try {
            MigrationInfoService state = flyway.info();
            if (state.current() != null && state.current().getState() == MigrationState.FUTURE_SUCCESS) {
                throw new IOException(
                        "A newer release of Proofplay has migrated this database. Start that release, or restore the backup from before the upgrade.");
            }
            if (state.pending().length == 0) {
                flyway.validate();
            } else {
                MigrationLock.holding(database, () -> migrate(flyway));
            }
        } catch (FlywayException e) {
            throw new IOException("The database could not be migrated: " + e.getMessage(), e);
        }
    }

    /** Another replica may have done it all while this one waited for the lock. */
    private int migrate(Flyway flyway) throws IOException {
        MigrationInfoService state = flyway.info();
        MigrationInfo current = state.current();
        if (state.pending().length > 0 && current != null && database.holdsSite()) {
            if (backups.isPresent()) {
                backUp(backups.get(), current.getVersion().getVersion());
            }
            report.accept("Migrating the database.");
        }
        return flyway.migrate().migrationsExecuted;
    }

    private void backUp(Path folder, String schema) throws IOException {
        report.accept("This release migrates the database. Making a backup first.");
        try {
            Path file = BackupFolder.of(folder, database, location).addBeforeUpgrade(Instant.now(), schema);
            report.accept("Backed up to " + file.toAbsolutePath() + ".");
        } catch (IOException e) {
            throw new IOException(
                    "Nothing was migrated, since the backup that comes first failed. " + e.getMessage()
                            + " Name another folder in PROOFPLAY_BACKUP_TO, or with --backup-to.",
                    e);
        }
    }
}
