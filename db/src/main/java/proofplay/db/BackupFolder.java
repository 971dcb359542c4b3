package proofplay.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One site's automatic backups, in a folder that others may share. Each file's name holds the site's id, and a file
 * without that id is never counted or deleted.
 */
public record BackupFolder(Path folder, String siteId, DiskSpace.Gauge disk, Writer writer) {
    private static final int UPGRADES_KEPT = 3;
    private static final String BEFORE_UPGRADE = "-before-upgrade-from-";
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** No backup or dump carries these values, so a restored copy has its own. */
    private static final String IDENTITY = """
            select system_identifier || ' ' || pg_database.oid || ' ' || 'flyway_schema_history'::regclass::oid
            from pg_control_system(), pg_database where datname = current_database()""";

    /** The file appears only once it is whole. */
    public interface Writer {
        void write(Path file) throws IOException;
    }

    /** {@code upgrade} is empty for a scheduled backup, and otherwise names the schema that was migrated. */
    private record Entry(Path file, Instant time, String upgrade) {}

    /** {@code location} says where the database lives, which tells it from a copy of its files. */
    public static BackupFolder of(Path folder, Database database, String location) throws IOException {
        requireWritable(folder);
        try (Connection connection = database.connect()) {
            String identity = Queries.column(connection, IDENTITY).getFirst() + " " + location;
            return new BackupFolder(
                    folder,
                    UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString().substring(0, 8),
                    DiskSpace.gaugeFor(folder),
                    file -> Backup.write(database, file));
        } catch (SQLException e) {
            throw new IOException("The backup failed: " + e.getMessage(), e);
        }
    }

    /** Makes the folder if it is missing. */
    public static void requireWritable(Path folder) throws IOException {
        folder.toFile().mkdirs();
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IOException("Backups cannot be written to " + folder.toAbsolutePath()
                    + ": it is not a folder that this user may write in.");
        }
    }

    /** Judged by the files alone, so that a restart neither delays a backup nor adds one. */
    public boolean isDue(Instant now, Duration interval) throws IOException {
        return scheduled(now).stream()
                .noneMatch(made -> made.time().plus(interval).isAfter(now));
    }

    /** Writes a backup, and then deletes all but the last {@code kept}. */
    public Path addScheduled(Instant now, int kept) throws IOException {
        Path file = write(now, "");
        for (Entry old : scheduled(now).stream().skip(kept).toList()) {
            Files.deleteIfExists(old.file());
        }
        return file;
    }

    /** Keeps one for each of the last few schemas, so that an upgrade that fails at every start pushes no other out. */
    Path addBeforeUpgrade(Instant now, String schema) throws IOException {
        Path file = write(now, BEFORE_UPGRADE + schema);
        Set<String> upgrades = new HashSet<>();
        for (Entry made : entries(now)) {
            if (!made.upgrade().isEmpty() && (!upgrades.add(made.upgrade()) || upgrades.size() > UPGRADES_KEPT)) {
                Files.deleteIfExists(made.file());
            }
        }
        return file;
    }

    private Path write(Instant now, String upgrade) throws IOException {
        deleteUnfinished();
        makeRoom(now);
        Path file = folder.resolve("proofplay-" + TIME.format(now) + "-" + siteId + upgrade + ".zip");
        if (!Files.exists(file)) {
            writer.write(file);
        }
        return file;
    }

    /** What a process that was stopped in the middle of a backup has left. */
    private void deleteUnfinished() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".proofplay-*Z-" + siteId + "*.tmp")) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** On a short disk the oldest scheduled backups give way, but never the newest, and only if that makes enough room. */
    private void makeRoom(Instant now) throws IOException {
        List<Entry> made = scheduled(now);
        if (made.isEmpty()) {
            return;
        }
        long missing =
                Files.size(made.getFirst().file()) * 5 / 4 - disk.measure().roomForBackups();
        int kept = made.size();
        while (missing > 0 && kept > 1) {
            missing -= Files.size(made.get(--kept).file());
        }
        if (missing <= 0) {
            for (Entry old : made.subList(kept, made.size())) {
                Files.deleteIfExists(old.file());
                System.getLogger(BackupFolder.class.getName())
                        .log(System.Logger.Level.WARNING, "The disk is nearly full, so " + old.file() + " made way.");
            }
        }
    }

    private List<Entry> scheduled(Instant now) throws IOException {
        return entries(now).stream().filter(made -> made.upgrade().isEmpty()).toList();
    }

    /** The newest first. One from a clock that ran ahead does not count. */
    private List<Entry> entries(Instant now) throws IOException {
        Pattern own = Pattern.compile("proofplay-(.+Z)-" + siteId + "(|" + BEFORE_UPGRADE + "\\d+)\\.zip");
        try (Stream<Path> files = Files.list(folder)) {
            return files.flatMap(file -> entry(file, own).stream())
                    .filter(made -> !made.time().isAfter(now))
                    .sorted(Comparator.comparing(Entry::time).reversed())
                    .toList();
        }
    }

    private static Optional<Entry> entry(Path file, Pattern own) {
        Matcher name = own.matcher(String.valueOf(file.getFileName()));
        try {
            return name.matches()
                    ? Optional.of(new Entry(file, Instant.from(TIME.parse(name.group(1))), name.group(2)))
                    : Optional.empty();
        } catch (DateTimeException renamed) {
            return Optional.empty();
        }
    }
}
