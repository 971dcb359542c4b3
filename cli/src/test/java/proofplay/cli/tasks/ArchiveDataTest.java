package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveDataTest {
    @TempDir
    Path home;

    @Test
    void everyReleaseKeepsItsDataInTheSameFolderOutsideItsOwn() throws IOException {
        assertThat(unpack("older").find())
                .isEqualTo(unpack("newer").find())
                .isEqualTo(home.resolve(".local/share/proofplay-server"));
    }

    @Test
    void aSiteInsideAnotherReleaseIsNamedUntilItHasMoved() throws IOException {
        Path site = unpack("older").root().resolve("data");
        Files.createDirectories(site.resolve("database/cluster"));
        ArchiveData newer = unpack("newer");

        assertThatThrownBy(newer::find)
                .hasMessageContainingAll(site.toString(), newer.standard().toString(), "--data");
        assertThat(ArchiveData.warningFor(site)).isPresent();

        Files.createDirectories(newer.standard().getParent());
        Files.move(site, newer.standard());
        assertThat(newer.find()).isEqualTo(newer.standard());
    }

    @Test
    void aReleaseThatIsUnpackedOverAnotherGoesOnWithItsSite() throws IOException {
        ArchiveData release = unpack("same");
        Files.createDirectories(release.root().resolve("data/database/cluster"));

        assertThat(release.find()).isEqualTo(release.root().resolve("data"));
    }

    private ArchiveData unpack(String name) throws IOException {
        Files.createFile(Files.createDirectories(home.resolve(name + "/app")).resolve("cli.jar"));
        return ArchiveData.of(home.resolve(name), "Linux", Map.of("HOME", home.toString()));
    }
}
