package proofplay.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFolderTest {
    private static final Duration DAY = Duration.ofDays(1);
    private static final int BACKUP_BYTES = 1000;
    private static final long DISK_BYTES = 20L << 30;
    private static final long RESERVED = -new DiskSpace(0, DISK_BYTES).roomForBackups();

    @TempDir
    Path folder;

    private long room = 1 << 30;

    @Test
    void eachSitePrunesOnlyItsOwnAndNeverAnEarlierReleases() throws IOException {
        Files.createFile(folder.resolve("proofplay-2029-12-31T00-00-00Z.zip"));
        Files.createFile(folder.resolve(".proofplay-2029-12-31T00-00-00Z-aaaaaaaa.zip1.tmp"));
        Files.createFile(folder.resolve(".proofplay-2029-12-31T00-00-00Z-cccccccc.zip1.tmp"));

        for (int hour = 0; hour < 60; hour++) {
            runIfDue(site("aaaaaaaa"), at(hour), 2);
            runIfDue(site("bbbbbbbb"), at(hour), 1);
        }

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "proofplay-2029-12-31T00-00-00Z.zip",
                        ".proofplay-2029-12-31T00-00-00Z-cccccccc.zip1.tmp",
                        "proofplay-2030-01-02T00-00-00Z-aaaaaaaa.zip",
                        "proofplay-2030-01-03T00-00-00Z-aaaaaaaa.zip",
                        "proofplay-2030-01-03T00-00-00Z-bbbbbbbb.zip");
    }

    @Test
    void aMachineThatIsUpOnlyAnHourADayIsBackedUpEachDay() throws IOException {
        for (int day = 0; day < 3; day++) {
            runIfDue(site("aaaaaaaa"), at(24 * day + 9), 7);
            runIfDue(site("aaaaaaaa"), at(24 * day + 10), 7);
        }

        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aBackupThatFailsCostsNoOldOne() throws IOException {
        site("aaaaaaaa").addScheduled(at(0), 1);
        BackupFolder failing = new BackupFolder(folder, "aaaaaaaa", this::measure, file -> {
            throw new IOException("No database");
        });

        assertThatThrownBy(() -> failing.addScheduled(at(24), 1)).hasMessage("No database");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void theBackupFromBeforeAnUpgradeOutlivesFailedTriesAndScheduledOnes() throws IOException {
        Path first = site("aaaaaaaa").addBeforeUpgrade(at(0), "14");
        for (int hour = 1; hour < 10; hour++) {
            site("aaaaaaaa").addBeforeUpgrade(at(hour), "19");
            site("aaaaaaaa").addScheduled(at(hour), 1);
        }

        assertThat(first).exists();
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void oldBackupsGiveWayOnAShortDiskButNotWhereThatWouldNotHelp() throws IOException {
        room = 4 * BACKUP_BYTES + BACKUP_BYTES / 2;
        for (int day = 0; day < 7; day++) {
            site("aaaaaaaa").addScheduled(at(24 * day), 7);
        }
        assertThat(folder.toFile().list()).hasSize(4);

        room = 0;
        assertThatThrownBy(() -> site("aaaaaaaa").addScheduled(at(24 * 7), 7))
                .hasMessageContaining("too full for a backup");
        assertThat(folder.toFile().list()).hasSize(4);
    }

    private static void runIfDue(BackupFolder backups, Instant now, int kept) throws IOException {
        if (backups.isDue(now, DAY)) {
            backups.addScheduled(now, kept);
        }
    }

    private BackupFolder site(String id) {
        return new BackupFolder(folder, id, this::measure, file -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream limited = new SpaceLimitedStream(bytes, folder, this::measure)) {
                limited.write(new byte[BACKUP_BYTES]);
            }
            Files.write(file, bytes.toByteArray());
        });
    }

    private DiskSpace measure() {
        long used =
                Stream.of(folder.toFile().listFiles()).mapToLong(File::length).sum();
        return new DiskSpace(RESERVED + room - used, DISK_BYTES);
    }

    private static Instant at(int hour) {
        return Instant.parse("2030-01-01T00:00:00Z").plus(Duration.ofHours(hour));
    }
}
