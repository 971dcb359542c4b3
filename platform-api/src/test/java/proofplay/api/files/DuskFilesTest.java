package proofplay.api.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.dusk.DuskSolution;

class DuskFilesTest {
    static List<Path> starters() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("proofplay.root"), "levels/dusk"))) {
            List<Path> starters = files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
            assertThat(starters).hasSizeGreaterThanOrEqualTo(10);
            return starters;
        }
    }

    @ParameterizedTest
    @MethodSource("starters")
    void aStarterFitsTheSchemasAndIsWonByItsSolutionButNotByDoingNothing(Path file) {
        Level level = GameFiles.readLevel(file).value();
        Solution solution = GameFiles.readSolution(level.game(), GameFiles.solutionBeside(file))
                .value();

        assertThat(fits("level", GameFiles.toJson(level))).isTrue();
        assertThat(fits("solution", GameFiles.toJson(solution))).isTrue();
        assertThat(level.verify(solution, Budget.standard())).isInstanceOf(Verdict.Solved.class);
        assertThat(level.verify(new DuskSolution(List.of()), Budget.standard())).isInstanceOf(Verdict.Unsolved.class);
        List<Integer> jumpingAllTheTime = IntStream.range(0, 1000).boxed().toList();
        assertThat(level.verify(new DuskSolution(jumpingAllTheTime), Budget.standard()))
                .isInstanceOf(Verdict.Unsolved.class);
    }

    @Test
    void theSchemasRefuseWhatTheReaderRefuses() {
        String head = "{\"format\": 1, \"game\": \"dusk\", \"title\": \"T\", ";
        String course = "\"finish\": 500, \"platforms\": [{\"at\": [0, 400], \"width\": 500}]";
        assertThat(fits("level", head + course + "}")).isTrue();
        assertThat(fits("level", head + course.replace("400", "481") + "}")).isFalse();
        assertThat(fits("level", head + course + ", \"seed\": 1}")).isFalse();
        assertThat(fits("level", head + course + ", \"goal\": 300}")).isFalse();
        assertThat(fits("solution", "{\"format\": 1, \"game\": \"dusk\", \"inputs\": [-1]}"))
                .isFalse();
    }

    private static boolean fits(String kind, String json) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(GameFiles.class.getResourceAsStream("/schemas/dusk-" + kind + ".schema.json"))
                .validate(json, InputFormat.JSON)
                .isEmpty();
    }
}
