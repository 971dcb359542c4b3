package proofplay.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import proofplay.api.Json;

/** Runs one benchmark, and prints its figures. */
public final class Benchmarks {
    static final Path ROOT = Path.of(System.getProperty("proofplay.root", ""));

    private static final Map<String, Callable<Map<String, ?>>> BY_NAME =
            new TreeMap<>(Map.<String, Callable<Map<String, ?>>>ofEntries(
                    Map.entry("actions", ActionsBenchmark::run),
                    Map.entry("art", ArtBenchmark::run),
                    Map.entry("browser", BrowserBenchmark::run),
                    Map.entry("api", ApiBenchmark::run),
                    Map.entry("drill", () -> FaultDrill.run(5)),
                    Map.entry("drill-short", () -> FaultDrill.run(1)),
                    Map.entry("dusk", DuskBenchmark::run),
                    Map.entry("editor", EditorBenchmark::run),
                    Map.entry("games", GamesBenchmark::run),
                    Map.entry("lists", ListsBenchmark::run),
                    Map.entry("orbit-frames", OrbitFramesBenchmark::run),
                    Map.entry("orbit", OrbitBenchmark::run),
                    Map.entry("publish", PublishBenchmark::run),
                    Map.entry("site", SiteBenchmark::run),
                    Map.entry("solver", SolverBenchmark::run),
                    Map.entry("verdicts", VerdictBenchmark::run)));

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Callable<Map<String, ?>> benchmark = BY_NAME.get(String.join(
                " ",
                List.of(args).stream().filter(word -> !word.equals("--json")).toList()));
        if (benchmark == null) {
            System.err.println("Usage: proofplay bench (" + String.join(" | ", BY_NAME.keySet()) + ") [--json]");
            System.exit(2);
            return;
        }
        Map<String, ?> figures = benchmark.call();
        System.out.println(List.of(args).contains("--json") ? Json.write(figures) : figures);
    }
}
