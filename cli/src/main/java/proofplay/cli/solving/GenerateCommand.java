package proofplay.cli.solving;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.cli.author.Output;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.solvers.Generator;
import proofplay.solvers.Generator.Generated;
import proofplay.solvers.Outcome;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;

/** Makes one level. It never replaces a file. */
@Command(name = "generate", description = "Make a level that is proved beatable.")
public final class GenerateCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Seconds seconds = new Seconds();

    @Parameters(paramLabel = "GAME")
    String game = "";

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same level (default: any).")
    long seed = ThreadLocalRandom.current().nextInt(1_000_000);

    @Option(names = "--difficulty", paramLabel = "N", description = "From 1 to 5 (default: 3).")
    int difficulty = 3;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the level here, and its solution beside it.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Generator generator = generator();
        checkOptions();
        Optional<Generated> made;
        try (ExecutorService thread = Executors.newSingleThreadExecutor()) {
            made = new Job<>(
                            "generate",
                            thread,
                            seconds.duration(),
                            effort -> generator.generate(seed, difficulty, effort))
                    .await();
        }
        if (made.isEmpty()) {
            String reason = "The generator's time ran out. Give it more with --seconds.";
            output.result(Findings.tree(new Outcome.Unknown(reason)), reason);
            return Output.NEGATIVE;
        }
        deliver(made.get());
        return 0;
    }

    private Generator generator() {
        List<String> games = Solvers.all().stream()
                .filter(solver -> solver.generator().isPresent())
                .map(solver -> solver.game().id())
                .toList();
        return Games.find(game)
                .flatMap(Solvers::of)
                .flatMap(Solver::generator)
                .orElseThrow(() -> new IllegalArgumentException("There is no generator for \"" + game
                        + "\". These games have one: " + String.join(", ", games) + "."));
    }

    private void checkOptions() {
        if (difficulty < Generator.EASIEST || difficulty > Generator.HARDEST) {
            throw new IllegalArgumentException(
                    "--difficulty must be from " + Generator.EASIEST + " to " + Generator.HARDEST + ".");
        }
        for (Path file : out == null ? List.<Path>of() : List.of(out, GameFiles.solutionBeside(out))) {
            if (Files.exists(file)) {
                throw new IllegalArgumentException(file + " exists already. Choose another name for --out.");
            }
        }
    }

    private void deliver(Generated made) throws IOException {
        Map<String, Object> result = Findings.tree(made.win());
        result.put("seed", seed);
        result.put("difficulty", difficulty);
        result.put("level", Games.toTree(made.level()));
        String summary = "Seed " + seed + ", difficulty " + difficulty + ": " + Findings.score(made.win());
        if (out == null) {
            System.err.println(summary);
            output.result(result, editable(made.level()));
        } else {
            Path solution = GameFiles.solutionBeside(out);
            Files.writeString(out, editable(made.level()) + "\n", CREATE_NEW);
            Files.writeString(solution, GameFiles.toJson(made.win().solution()) + "\n", CREATE_NEW);
            output.result(result, summary + "\nWrote " + out + " and " + solution + ".");
        }
    }

    /** JSON with a line for each key, and for each of a level's parts. */
    private static String editable(Level level) {
        return Games.toTree(level).entrySet().stream()
                .map(key -> Json.write(key.getKey()) + ": " + editable(key.getValue()))
                .collect(Collectors.joining(",\n  ", "{\n  ", "\n}"));
    }

    private static String editable(Object value) {
        return value instanceof List<?> list && !list.isEmpty() && list.getFirst() instanceof Map
                ? list.stream().map(Json::write).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
                : Json.write(value);
    }
}
