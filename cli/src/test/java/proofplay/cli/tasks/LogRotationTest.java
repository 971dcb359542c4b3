package proofplay.cli.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogRotationTest {
    @TempDir
    Path folder;

    @Test
    void aLogThatIsOpenGoesOnFromNothingAndOnlyTheLastFewAreKept() throws IOException {
        LogRotation rotation = new LogRotation(5, 2);
        try (OutputStream writer =
                Files.newOutputStream(folder.resolve("a.log"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (String line : List.of("oldest", "middle", "newest", "now")) {
                writer.write(line.getBytes(UTF_8));
                rotation.rotate(folder);
            }
        }

        assertThat(folder.resolve("a.log")).hasContent("now");
        assertThat(folder.resolve("a.log.1")).hasContent("newest");
        assertThat(folder.resolve("a.log.2")).hasContent("middle");
        assertThat(folder.resolve("a.log.3")).doesNotExist();
    }
}
