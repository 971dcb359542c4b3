package proofplay.service.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.stereotype.Component;
import proofplay.db.Database;
import proofplay.db.Migrations;

/** Gives a level-service that is started without {@code proofplay up} the same backup before a migration. If that fails, so does the start. */
@Component
class BackupThenMigrate implements FlywayMigrationStrategy {
    private static final Logger LOG = LoggerFactory.getLogger(BackupThenMigrate.class);

    private final JdbcConnectionDetails connection;
    private final Optional<Path> backups;

    BackupThenMigrate(
            JdbcConnectionDetails connection,
            @Value("${proofplay.backup.to:}") String folder,
            @Value("${proofplay.backup.before.upgrade:on}") String wanted) {
        this.connection = connection;
        backups = wanted.strip().equalsIgnoreCase("off")
                ? Optional.empty()
                : Optional.of(Path.of(folder.isEmpty() ? "backups" : folder));
    }

    @Override
    public void migrate(Flyway flyway) {
        Database database = new Database(
                connection.getJdbcUrl(),
                Objects.toString(connection.getUsername(), ""),
                Objects.toString(connection.getPassword(), ""));
        try {
            new Migrations(database, backups, database.location(), LOG::info).run(flyway);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
