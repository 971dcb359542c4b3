package proofplay.cli.solving;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.cli.author.Encoding;
import proofplay.cli.author.GameOption;
import proofplay.cli.author.Output;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Review;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;

/** Solves levels side by side, and reports on them in the order given. */
@Command(name = "solve", description = "Find the best solution of each level, or prove that there is none.")
public final class SolveCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Encoding encoding = new Encoding();

    @Mixin
    GameOption game = new GameOption();

    @Mixin
    Seconds seconds = new Seconds();

    @Option(
            names = "--review",
            description =
                    "Also name the parts that are not needed, and compare with the NAME.solution.json beside each level.")
    boolean review;

    @Parameters(arity = "1..*", paramLabel = "LEVEL")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        GameRegistry games = game.load();
        Duration time = seconds.duration();
        Runtime runtime = Runtime.getRuntime();
        int threads = Math.clamp(runtime.maxMemory() / 2 / Effort.STANDARD_MEMORY, 1, runtime.availableProcessors());
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            List<Callable<Integer>> reports =
                    files.stream().map(file -> start(games, file, pool, time)).toList();
            int exit = 0;
            for (Callable<Integer> report : reports) {
                exit = Math.max(exit, report.call());
            }
            return exit;
        }
    }

    /** Sets a level going, and returns what prints its result and gives its exit code. */
    private Callable<Integer> start(GameRegistry games, Path file, ExecutorService pool, Duration time) {
        Path reading = file;
        try {
            Level level = output.warnAbout(file, encoding.level(games, file));
            reading = GameFiles.solutionBeside(file);
            Solution own = review && Files.exists(reading)
                    ? output.warnAbout(reading, encoding.solution(level.game(), reading))
                    : null;
            Job<Review> job = new Job<>(file.toString(), pool, time, effort -> examine(level, own, effort));
            return () -> report(file, job.await());
        } catch (InvalidFileException e) {
            Path faulty = reading;
            return () -> output.invalid(faulty, e.errors());
        }
    }

    private Review examine(Level level, @Nullable Solution own, Effort effort) {
        Solver solver = Solvers.of(level.game()).orElse(null);
        if (solver != null && review) {
            return solver.review(level, own, effort);
        }
        Outcome outcome = solver == null
                ? new Outcome.Unknown(level.game().name() + " has no solver.")
                : solver.solve(level, effort);
        return new Review(outcome, false, List.of(), null);
    }

    private int report(Path file, Review found) {
        output.result(
                review ? Findings.tree(found) : Findings.tree(found.outcome()), file + ": " + Findings.words(found));
        return found.outcome() instanceof Outcome.Solved ? 0 : Output.NEGATIVE;
    }
}
