package proofplay.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import tools.jackson.databind.JsonNode;

/** Verdicts a second on one thread, cycling through the runs of the medium reference cases. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 10, time = 1)
public class VerdictBenchmark {
    /** Illegal runs end early, so the winning ones are measured alone as well. */
    @Param({"all", "solved"})
    public String runs = "all";

    private final List<Case> cases = new ArrayList<>();
    private int next;

    private record Case(Level level, Solution solution) {}

    static Map<String, Long> run() throws RunnerException {
        Map<String, Long> figures = new TreeMap<>();
        Runner runner = new Runner(
                new OptionsBuilder()
                        .include("VerdictBenchmark")
                        .shouldFailOnError(true)
                        .build(),
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
        for (RunResult result : runner.run()) {
            figures.put(
                    result.getParams().getParam("runs") + "VerdictsPerSecond",
                    Math.round(result.getPrimaryResult().getScore()));
        }
        return figures;
    }

    @Setup
    public void readCases() throws IOException {
        Path folder = Benchmarks.ROOT.resolve("games/rules/src/test/resources/cases/synapse");
        for (String line : Files.readAllLines(folder.resolve("expected.jsonl"))) {
            JsonNode entry = Json.MAPPER.readTree(line);
            String name = entry.get("level").asString();
            Level level = GameFiles.readLevel(folder.resolve(name)).value();
            for (JsonNode run : entry.get("runs")) {
                if (name.startsWith("medium")
                        && (runs.equals("all")
                                || run.at("/expected/verdict").asString().equals(runs))) {
                    cases.add(new Case(
                            level,
                            GameFiles.readSolution(level.game(), Json.MAPPER.writeValueAsBytes(run.get("solution")))
                                    .value()));
                }
            }
        }
    }

    @Benchmark
    public Verdict verdict() {
        next = (next + 1) % cases.size();
        return cases.get(next).level().verify(cases.get(next).solution(), Budget.standard());
    }
}
