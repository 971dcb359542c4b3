package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestSelectionTest {
    private static final Path ROOT = Path.of(System.getProperty("proofplay.root"));

    @Test
    void aModuleIsNamedByItsFolderOrTheEndOfIt() throws IOException {
        for (String name : List.of("rules", "games/rules", "games\\rules\\")) {
            assertThat(TestSelection.find(ROOT, name))
                    .isEqualTo(new TestSelection(List.of("games/rules"), "proofplay/rules/**/*Test"));
        }
    }

    @Test
    void aClassIsNamedPlainlyOrByItsPackageOrFile() throws IOException {
        for (String name : List.of(
                "TestNeedTest",
                "proofplay.cli.tasks.TestNeedTest",
                "cli/src/test/java/proofplay/cli/tasks/TestNeedTest.java")) {
            assertThat(TestSelection.find(ROOT, name)).isEqualTo(new TestSelection(List.of("cli"), "TestNeedTest"));
        }
    }

    @Test
    void aMethodFollowsItsClass() throws IOException {
        assertThat(TestSelection.find(ROOT, "TestNeedTest#linuxLeavesNothingOut")
                        .pattern())
                .isEqualTo("TestNeedTest#linuxLeavesNothingOut");
    }

    @Test
    void aNameThatNothingHasIsRefusedRatherThanPassed() {
        assertThatThrownBy(() -> TestSelection.find(ROOT, "NoSuchTest"))
                .hasMessageContainingAll("NoSuchTest", "level-service");
        assertThatThrownBy(() -> TestSelection.find(ROOT, "TestNeedTest#noSuchRule"))
                .hasMessageContaining("noSuchRule");
    }
}
