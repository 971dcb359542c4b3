package proofplay.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import proofplay.api.Json;

/** Runs one benchmark, and prints its figures. */
public final class Benchmarks {
    static final Path ROOT = Path.of(System.getProperty("proofplay.root", ""));

    private Benchmarks() {}

    public static void main(String[] args) throws IOException, RunnerException {
        String name = String.join(
                " ",
                List.of(args).stream().filter(word -> !word.equals("--json")).toList());
        if (!name.equals("verdicts") && !name.equals("publish")) {
            System.err.println("Usage: proofplay bench (verdicts | publish) [--json]");
            System.exit(2);
        }
        Map<String, Long> figures = name.equals("verdicts") ? VerdictBenchmark.run() : PublishBenchmark.run();
        System.out.println(List.of(args).contains("--json") ? Json.write(figures) : figures);
    }
}
