package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.testing.Samples;
import tools.jackson.databind.JsonNode;

class SolvingCommandsTest {
    private static final Path CASES = Samples.ROOT.resolve("games/rules/src/test/resources/cases/synapse");

    @TempDir
    Path home;

    @Test
    void solveAnswersEachLevelInOrderAndItsSolutionVerifies() throws IOException {
        Path solvable = CASES.resolve("medium-12.json");
        List<JsonNode> answers = run(2, "solve", "--json", solvable, "missing.yaml", CASES.resolve("small-01.json"))
                .lines()
                .map(Json.MAPPER::readTree)
                .toList();
        Files.writeString(
                home.resolve("found.json"), answers.get(0).get("solution").toString());

        assertThat(answers.get(0).toString())
                .startsWith("{\"status\":\"solved\",\"optimal\":true,\"metrics\":{\"moves\":2,\"links\":7,");
        assertThat(answers.get(1).get("valid").asBoolean()).isFalse();
        assertThat(answers.get(2).get("status").asString()).isEqualTo("unsolvable");
        assertThat(run(0, "verify", solvable, "found.json")).contains("moves=2");
    }

    @Test
    void runningOutOfTimeIsANegativeVerdictAndNoTimeIsBadUsage() {
        assertThat(run(1, "solve", "--json", "--seconds=0.000001", CASES.resolve("large-17.json")))
                .startsWith("{\"status\":\"unknown\"");
        assertThat(refusal("solve", "--seconds=0", CASES.resolve("large-17.json")))
                .contains("--seconds must be");
    }

    @Test
    void aGeneratedLevelPassesItsReviewAndIsNeverOverwritten() {
        run(0, "generate", "synapse", "--seed=4", "--difficulty=2", "--out=new.json");

        assertThat(run(0, "solve", "--review", "--json", "new.json"))
                .contains("\"moves\":2", "\"shortcut\":false", "\"unneeded\":[]");
        assertThat(refusal("generate", "synapse", "--out=new.json")).contains("exists already");
        assertThat(refusal("generate", "chess")).contains("These games have one: synapse");
    }

    @Test
    void everyCampaignLevelComesWithAnOptimalSolutionAndNeedsItsNodesUnlessItOffersAChoice() throws IOException {
        List<Path> files;
        try (var listed = Files.list(Samples.ROOT.resolve("levels/synapse"))) {
            files = listed.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
        Object[] command = Stream.concat(Stream.of("solve", "--review", "--json", "--seconds=300"), files.stream())
                .toArray();
        List<JsonNode> reviews =
                run(0, command).lines().map(Json.MAPPER::readTree).toList();

        assertThat(files).hasSizeGreaterThanOrEqualTo(40);
        for (int i = 0; i < files.size(); i++) {
            Level level = GameFiles.readLevel(files.get(i)).value();
            Solution own = GameFiles.readSolution(level.game(), GameFiles.solutionBeside(files.get(i)))
                    .value();
            JsonNode review = reviews.get(i);
            String title = level.info().title();
            assertThat(level.verify(own, Budget.standard())).as(title).isInstanceOf(Verdict.Solved.class);
            assertThat(review.toString()).as(title).contains("\"optimal\":true", "\"shortcut\":false");
            assertThat(review.get("unneeded"))
                    .as(title)
                    .hasSize(level.info().tags().contains("choice") ? 1 : 0);
        }
    }

    private String refusal(Object... arguments) {
        Platform.Result result = Platform.run(Platform.command(home, arguments), "");
        assertThat(result.exit()).as("%s", result).isEqualTo(2);
        return result.err();
    }

    private String run(int exit, Object... arguments) {
        Platform.Result result = Platform.run(Platform.command(home, arguments), "");
        assertThat(result.exit()).as("%s", result).isEqualTo(exit);
        return result.out();
    }
}
