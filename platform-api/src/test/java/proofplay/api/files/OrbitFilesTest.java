package proofplay.api.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.rules.Budget;
import proofplay.rules.Fingerprint;
import proofplay.rules.Level;
import proofplay.rules.Replay;
import proofplay.rules.StateHash;
import proofplay.rules.Verdict;
import proofplay.rules.orbit.OrbitSolution;

/** Orbit's starter maps and schemas. */
class OrbitFilesTest {
    @Test
    void everyStarterSolutionWinsAndEndsInItsPinnedState() throws IOException {
        StateHash all = new StateHash();
        for (Path file : starters()) {
            Level level = GameFiles.readLevel(file).value();
            Replay replay = level.replay(GameFiles.readSolution(level.game(), GameFiles.solutionBeside(file))
                    .value());
            while (replay.verdict().isEmpty()) {
                replay.step();
            }
            assertThat(replay.verdict()).as("%s", file).containsInstanceOf(Verdict.Solved.class);
            all.add(replay.stateHash());
        }
        assertThat(Long.toHexString(all.value())).isEqualTo("8a1b6f35f19dd1ba");
    }

    @Test
    void theStarterMapsDifferAndNoneIsWonByDoingNothing() throws IOException {
        List<Level> levels = new ArrayList<>();
        for (Path file : starters()) {
            levels.add(GameFiles.readLevel(file).value());
        }

        assertThat(levels)
                .hasSizeGreaterThanOrEqualTo(10)
                .extracting(Fingerprint::of)
                .doesNotHaveDuplicates();
        assertThat(levels)
                .allMatch(level ->
                        level.verify(new OrbitSolution(List.of()), Budget.standard()) instanceof Verdict.Unsolved);
    }

    @Test
    void theSchemasTakeTheStartersAndRefuseMistakes() throws IOException {
        Schema levels = schema("level");
        Schema solutions = schema("solution");
        for (Path file : starters()) {
            String level = GameFiles.toJson(GameFiles.readLevel(file).value());
            String solution = Files.readString(GameFiles.solutionBeside(file));

            assertThat(levels.validate(level, InputFormat.JSON)).isEmpty();
            assertThat(solutions.validate(solution, InputFormat.JSON)).isEmpty();
            assertThat(levels.validate(level.replace("player", "human"), InputFormat.JSON))
                    .isNotEmpty();
            assertThat(solutions.validate(solution.replace("send", "add"), InputFormat.JSON))
                    .isNotEmpty();
        }
    }

    private static List<Path> starters() throws IOException {
        try (var files = Files.list(Path.of(System.getProperty("proofplay.root"), "levels/orbit"))) {
            return files.filter(path -> path.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    private static Schema schema(String kind) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(GameFiles.class.getResourceAsStream("/schemas/orbit-" + kind + ".schema.json"));
    }
}
