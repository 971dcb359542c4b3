package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassCacheTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"client.jar", "lib/rules.jar"})
    void aCacheIsKeptUntilAJarIsBuiltAgain(String rebuilt) throws IOException {
        assumeTrue(System.getProperty("java.vm.info").contains("sharing"));
        Path jar = write("client.jar", 1);
        write("lib/rules.jar", 1);
        Path cache = write("client.jsa", 2);

        assertThat(ClassCache.options(jar)).contains("-XX:SharedArchiveFile=" + cache);
        assertThat(cache).exists();

        write(rebuilt, 3);
        assertThat(ClassCache.options(jar)).contains("-XX:SharedArchiveFile=" + cache);
        assertThat(cache).doesNotExist();
    }

    private Path write(String name, int minute) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.writeString(file, name), FileTime.fromMillis(minute * 60_000L));
    }
}
