package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.api.files.GameFiles;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.view.Play;

/** On a course where every win has the same score, so that the second metric, jumps, decides. */
class SolutionFileTest {
    private static final Level LEVEL = GameFiles.readLevel("""
            format: 1
            game: dusk
            title: One jump
            tier: tutorial
            finish: 800
            platforms: [{at: [0, 380], width: 900}]
            hazards: [{at: [200, 360]}]
            """.getBytes(UTF_8)).value();

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"50|50, 110|true", "50|51|true", "50, 110|50|false", "110|50, 110|false"})
    void theSolutionBesideALevelStaysOnlyIfItStillWinsAtLeastAsWell(String earlier, String now, boolean stays)
            throws IOException {
        Path file = Files.writeString(home.resolve("course.solution.json"), text(earlier));
        Play.Win win = win(now);

        assertThat(beside(file).offer(win).isPresent()).isEqualTo(stays);
        assertThat(file).hasContent(stays ? text(earlier) : GameFiles.toJson(win.solution()));
    }

    @Test
    void aFileThatIsNoSolutionIsSetAsideAndNotOverwritten() throws IOException {
        Path file = Files.writeString(home.resolve("course.solution.json"), "{inputs: [");

        assertThat(beside(file).offer(win("50"))).isEmpty();
        assertThat(home.resolve("course.solution.json.damaged")).hasContent("{inputs: [");
    }

    private static SolutionFile beside(Path file) {
        return new SolutionFile(file, LEVEL, new SaveFiles(notice -> {}));
    }

    private static Play.Win win(String jumps) {
        Solution solution = GameFiles.readSolution(LEVEL.game(), text(jumps).getBytes(UTF_8))
                .value();
        return new Play.Win(solution, ((Verdict.Solved) LEVEL.verify(solution, Budget.standard())).metrics());
    }

    private static String text(String jumps) {
        return "{format: 1, game: dusk, inputs: [" + jumps + "]}";
    }
}
