package proofplay.cli.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogRotationTest {
    @TempDir
    Path folder;

    @Test
    void whatIsWrittenDuringARotationIsKeptAndOnlyTheLastFewFilesAre() throws IOException {
        Path log = folder.resolve("a.log");
        for (String line : List.of("oldest", "middle", "newest")) {
            try (OutputStream writer = Files.newOutputStream(log)) {
                writer.write(line.getBytes(UTF_8));
                assertThat(new LogRotation(5, 2).rotate(log)).isTrue();
                writer.write(" late".getBytes(UTF_8));
            }
        }

        assertThat(folder.toFile().list()).containsOnly("a.log.1", "a.log.2");
        assertThat(folder.resolve("a.log.1")).hasContent("newest late");
        assertThat(folder.resolve("a.log.2")).hasContent("middle late");
    }
}
