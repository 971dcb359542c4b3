package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {
    @TempDir
    Path data;

    @Test
    void aNotedProcessIsStoppedButNotAnotherThatHasSinceGotItsId() throws IOException {
        Process waiting = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jshell")
                                .toString(),
                        "--execution",
                        "local",
                        "-")
                .start();
        try {
            Files.writeString(data.resolve("services.pids"), waiting.pid() + " " + Instant.EPOCH);
            new Leftovers(data).stop();
            assertThat(waiting.isAlive()).isTrue();

            new Leftovers(data).note(List.of(waiting.toHandle()));
            new Leftovers(data).stop();
            assertThat(waiting.onExit()).succeedsWithin(Duration.ofMinutes(1));
        } finally {
            waiting.destroyForcibly();
        }
    }
}
