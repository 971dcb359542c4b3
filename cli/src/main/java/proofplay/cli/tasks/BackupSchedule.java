package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proofplay.db.BackupFolder;
import proofplay.db.Database;
import proofplay.db.MigrationLock;

/** Makes a backup whenever a site's newest in a folder is older than {@code interval}, and keeps its last few. */
record BackupSchedule(Path folder, Duration interval, int kept) {
    static final String DAILY = "1d";
    static final int USUALLY_KEPT = 7;

    BackupSchedule {
        if (kept < 1) {
            throw new IllegalArgumentException("The number of backups to keep must be 1 or more.");
        }
    }

    /** Such as {@code 30m}, {@code 6h} or {@code 1d}. {@code option} is named if it is not. */
    static Duration parse(String option, String interval) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,3})([mhd])")
                .matcher(interval.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException(option + " takes minutes, hours or days, such as 30m, 6h or 1d.");
        }
        return Duration.of(
                Long.parseLong(parts.group(1)),
                parts.group(2).equals("m")
                        ? ChronoUnit.MINUTES
                        : parts.group(2).equals("h") ? ChronoUnit.HOURS : ChronoUnit.DAYS);
    }

    /** Gives the file, if one was due. {@code location} is as for {@link BackupFolder#of}. */
    Optional<Path> runIfDue(Instant now, Database database, String location) throws IOException {
        if (!database.holdsSite()) {
            return Optional.empty();
        }
        BackupFolder backups = BackupFolder.of(folder, database, location);
        return MigrationLock.holding(
                database,
                () -> backups.isDue(now, interval) ? Optional.of(backups.addScheduled(now, kept)) : Optional.empty());
    }
}
