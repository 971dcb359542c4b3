package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a backup whenever the newest in its folder is older than {@code interval}, and keeps the last few. It touches only files that it has named. */
record BackupSchedule(Path folder, Duration interval, int kept) {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'proofplay-'uuuu-MM-dd'T'HH-mm-ss'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** The file appears only once it is whole. */
    interface Writer {
        void write(Path file) throws IOException;
    }

    /** Such as {@code 30m}, {@code 6h} or {@code 1d}. */
    static Duration parse(String interval) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,3})([mhd])")
                .matcher(interval.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("--backup-every takes minutes, hours or days, such as 30m, 6h or 1d.");
        }
        return Duration.of(
                Long.parseLong(parts.group(1)),
                parts.group(2).equals("m")
                        ? ChronoUnit.MINUTES
                        : parts.group(2).equals("h") ? ChronoUnit.HOURS : ChronoUnit.DAYS);
    }

    /** Old backups go only after a new one has been written. */
    void runIfDue(Instant now, Writer writer) throws IOException {
        List<Instant> made = made(now);
        if (made.isEmpty() || !made.getFirst().plus(interval).isAfter(now)) {
            writer.write(folder.resolve(NAME.format(now)));
            for (Instant old : made.stream().skip(kept - 1L).toList()) {
                Files.deleteIfExists(folder.resolve(NAME.format(old)));
            }
        }
    }

    /** The newest first. One from a clock that ran ahead does not count. */
    private List<Instant> made(Instant now) throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            return files.flatMap(file -> timeOf(file).stream())
                    .filter(time -> !time.isAfter(now))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    private static Optional<Instant> timeOf(Path file) {
        try {
            return Optional.of(Instant.from(NAME.parse(String.valueOf(file.getFileName()))));
        } catch (DateTimeException notOurs) {
            return Optional.empty();
        }
    }
}
