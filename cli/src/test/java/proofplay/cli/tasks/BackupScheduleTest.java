package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class BackupScheduleTest {
    @Test
    void backupsAreDailyUnlessTheyAreTurnedOff() throws IOException {
        Path site = Path.of("site").toAbsolutePath();

        assertThat(schedule("--data", "site"))
                .contains(new BackupSchedule(site.resolve("backups"), Duration.ofDays(1), 7));
        assertThat(schedule("--backup-to", "site", "--backup-every", "6H"))
                .contains(new BackupSchedule(site, Duration.ofHours(6), 7));
        assertThat(schedule("--backup-every", "never")).isEmpty();
        assertThatThrownBy(() -> schedule("--backup-every", "daily")).hasMessageStartingWith("--backup-every takes");
    }

    private static Optional<BackupSchedule> schedule(String... flags) throws IOException {
        return CommandLine.populateCommand(new UpCommand(), flags).schedule();
    }
}
