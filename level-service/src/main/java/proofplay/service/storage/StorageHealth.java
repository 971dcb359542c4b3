package proofplay.service.storage;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** The part of {@code /readyz} that says whether changes can be saved. web-ui reads its details {@code cause} and {@code warning}. */
@Component("storageHealthIndicator")
class StorageHealth implements HealthIndicator {
    private static final int PATIENCE_SECONDS = 2;

    private final DatabaseDisk disk;
    private final DataSource database;

    StorageHealth(DatabaseDisk disk, DataSource database) {
        this.disk = disk;
        this.database = database;
    }

    @Override
    public Health health() {
        Health.Builder health = Health.up();
        if (disk.isFull()) {
            health.outOfService().withDetail("cause", DatabaseDisk.fullMessage());
        } else if (!databaseAnswers()) {
            health.down().withDetail("cause", "The database is busy or down.");
        }
        disk.warning().ifPresent(warning -> health.withDetail("warning", warning));
        return health.build();
    }

    private boolean databaseAnswers() {
        try (Connection connection = database.getConnection()) {
            return connection.isValid(PATIENCE_SECONDS);
        } catch (SQLException e) {
            return false;
        }
    }
}
