package proofplay.rules.synapse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import proofplay.rules.Games;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Levels for tests: written inline as relaxed JSON, or taken from the reference cases. */
final class Boards {
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();
    private static final Path CASES = Path.of("src/test/resources/cases/synapse");

    record Run(String name, SynapseLevel level, SynapseSolution solution, JsonNode expected) {
        @Override
        public String toString() {
            return name;
        }
    }

    private Boards() {}

    static SynapseLevel level(String keys) {
        return level(JSON.readTree("{format: 1, game: 'synapse', title: 'Test', " + keys + "}"));
    }

    static SynapseLevel level(JsonNode file) {
        return (SynapseLevel) Games.readLevel(JSON.treeToValue(file, Object.class));
    }

    static SynapseSolution solution(String keys) {
        return solution(JSON.readTree("{format: 1, game: 'synapse', " + keys + "}"));
    }

    static SynapseSolution solution(JsonNode file) {
        return (SynapseSolution) Games.readSolution(Synapse.GAME, JSON.treeToValue(file, Object.class));
    }

    static List<Run> referenceRuns() {
        try {
            List<Run> runs = new ArrayList<>();
            for (String line : Files.readAllLines(CASES.resolve("expected.jsonl"))) {
                JsonNode entry = JSON.readTree(line);
                String name = entry.get("level").asString();
                SynapseLevel level = level(JSON.readTree(CASES.resolve(name)));
                for (JsonNode run : entry.get("runs")) {
                    runs.add(new Run(
                            name + " " + runs.size(), level, solution(run.get("solution")), run.get("expected")));
                }
            }
            return runs;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
