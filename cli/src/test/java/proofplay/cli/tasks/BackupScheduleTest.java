package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupScheduleTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    @TempDir
    Path folder;

    @Test
    void oneIsMadeEachIntervalAndOnlyItsOwnOldestGo() throws IOException {
        Files.createFile(folder.resolve("proofplay-by-hand.zip"));

        for (int hour = 0; hour < 60; hour++) {
            new BackupSchedule(folder, BackupSchedule.parse("1D"), 2)
                    .runIfDue(START.plusSeconds(3600L * hour), Files::createFile);
        }

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "proofplay-by-hand.zip",
                        "proofplay-2030-01-02T00-00-00Z.zip",
                        "proofplay-2030-01-03T00-00-00Z.zip");
    }

    @Test
    void aBackupThatFailsCostsNoOldOne() throws IOException {
        BackupSchedule schedule = new BackupSchedule(folder, BackupSchedule.parse("30m"), 1);
        schedule.runIfDue(START, Files::createFile);

        assertThatThrownBy(() -> schedule.runIfDue(START.plusSeconds(1800), file -> {
                    throw new IOException("No room");
                }))
                .hasMessage("No room");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
