package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proofplay.api.Json;
import tools.jackson.databind.JsonNode;

/** Times one whole {@code proofplay solve} of Synapse's reference cases, from launch to exit, and checks every answer. */
final class SolverBenchmark {
    private static final Path CASES = Benchmarks.ROOT.resolve("games/rules/src/test/resources/cases/synapse");
    private static final int RUNS = 5;

    private SolverBenchmark() {}

    static Map<String, ?> run() throws IOException, InterruptedException {
        List<JsonNode> cases = Files.readAllLines(CASES.resolve("expected.jsonl")).stream()
                .map(Json.MAPPER::readTree)
                .toList();
        String launcher = System.getProperty("os.name").startsWith("Windows") ? "proofplay.cmd" : "proofplay";
        List<String> command = new ArrayList<>(
                List.of(Benchmarks.ROOT.resolve(launcher).toAbsolutePath().toString(), "solve", "--json"));
        cases.forEach(expected ->
                command.add(CASES.resolve(expected.get("level").asString()).toString()));
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<String> answers = new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            process.waitFor();
            seconds[run] = Math.round((System.nanoTime() - start) / 1e7) / 100.0;
            check(cases, answers);
            System.err.println("Run " + (run + 1) + " of " + RUNS + ": " + seconds[run] + " s");
        }
        Arrays.sort(seconds);
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("levels", cases.size());
        figures.put("medianSeconds", seconds[RUNS / 2]);
        figures.put("fastestSeconds", seconds[0]);
        figures.put("slowestSeconds", seconds[RUNS - 1]);
        return figures;
    }

    private static void check(List<JsonNode> cases, List<String> answers) {
        for (int i = 0; i < cases.size(); i++) {
            JsonNode answer = Json.MAPPER.readTree(i < answers.size() ? answers.get(i) : "{}");
            JsonNode par = cases.get(i).get("par");
            boolean exact = par.isNull()
                    ? answer.path("status").asString("").equals("unsolvable")
                    : answer.path("optimal").asBoolean(false)
                            && answer.at("/metrics/moves").equals(par.get("moves"))
                            && answer.at("/metrics/links").equals(par.get("links"));
            if (!exact) {
                throw new IllegalStateException(
                        "Wrong answer for " + cases.get(i).get("level") + ": " + answer);
            }
        }
    }
}
