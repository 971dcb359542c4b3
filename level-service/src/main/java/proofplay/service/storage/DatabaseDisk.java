package proofplay.service.storage;

import static proofplay.api.text.English.mark;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import proofplay.db.DiskSpace;

/**
 * The disk that the database is on. It is measured where {@code PROOFPLAY_DATABASE_DISK} names a folder on it.
 * PostgreSQL cannot be asked for its free space, so elsewhere it is known to be full only once a write has failed.
 */
@Component
public class DatabaseDisk {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseDisk.class);
    /** SQL's state for a full disk. */
    private static final String DISK_FULL = "53100";

    private static final Duration FAILURE_COUNTS_FOR = Duration.ofMinutes(1);

    private final Clock clock;
    private final Optional<DiskSpace.Gauge> gauge;
    private volatile Instant failedAt = Instant.EPOCH;

    DatabaseDisk(Optional<DiskSpace.Gauge> gauge, Clock clock) {
        this.gauge = gauge;
        this.clock = clock;
    }

    @Autowired
    DatabaseDisk(@Value("${proofplay.database.disk:}") String folder, Clock clock, MeterRegistry metrics)
            throws IOException {
        this(folder.isEmpty() ? Optional.empty() : Optional.of(DiskSpace.gaugeFor(Path.of(folder))), clock);
        if (gauge.isPresent()) {
            Gauge.builder(
                            "proofplay.disk.free",
                            () -> space().map(DiskSpace::free).orElse(null))
                    .baseUnit("bytes")
                    .register(metrics);
        }
    }

    /** For members, and for whoever asks why the site is not ready. */
    public static String fullMessage() {
        return mark(
                "The server's disk is full, so changes cannot be saved. Nothing that was saved is lost. Try again later.");
    }

    /** Java reports a full disk only in the system's words. */
    public static boolean isOutOfSpace(@Nullable Throwable failure) {
        return failure != null
                && ((failure instanceof SQLException sql && DISK_FULL.equals(sql.getSQLState()))
                        || (failure instanceof IOException
                                && String.valueOf(failure.getMessage())
                                        .matches("(?s).*(No space left on device|not enough space on the disk).*"))
                        || isOutOfSpace(failure.getCause()));
    }

    /** Whether a full disk is the likely cause of a failure of the database. One that says so is remembered for a while. */
    public boolean explains(Throwable failure) {
        if (isOutOfSpace(failure)) {
            failedAt = clock.instant();
        }
        return isFull();
    }

    /** Whether only the space that is kept for PostgreSQL is left. */
    public boolean isAtReserve() {
        return space().filter(DiskSpace::isFull).isPresent();
    }

    boolean isFull() {
        return isAtReserve() || failedAt.plus(FAILURE_COUNTS_FOR).isAfter(clock.instant());
    }

    /** For admins. */
    Optional<String> warning() {
        return isFull()
                ? Optional.of(
                        mark("The server's disk is full, so members cannot save anything. Free some space on it."))
                : space().filter(DiskSpace::isLow)
                        .map(space -> mark(
                                "The server's disk is nearly full: {0} MiB are free. Free some space before changes are refused.",
                                space.freeMebibytes()));
    }

    @Scheduled(fixedDelay = 5, timeUnit = TimeUnit.MINUTES)
    void logWarning() {
        warning().ifPresent(LOG::warn);
    }

    private Optional<DiskSpace> space() {
        try {
            return gauge.isPresent() ? Optional.of(gauge.get().measure()) : Optional.empty();
        } catch (IOException e) {
            LOG.warn("The database's disk cannot be measured: {}", e.getMessage());
            return Optional.empty();
        }
    }
}
