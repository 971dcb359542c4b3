package proofplay.bench;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import proofplay.api.files.GameFiles;
import proofplay.rules.Budget;
import proofplay.rules.Verdict;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.DuskSolution;
import proofplay.rules.dusk.Tier;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.dusk.DuskSolver;

/** Verifying a run of two minutes on an endless road, and proving the whole road. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class DuskBenchmark {
    private static final int TWO_MINUTES = 120 * Dusk.TICKS_PER_SECOND;

    private final DuskLevel road = Dusk.endless(1, Tier.NOVICE);
    private final byte[] roadFile = GameFiles.toJson(road).getBytes(StandardCharsets.UTF_8);
    private DuskSolution solution = new DuskSolution(List.of());
    private byte[] solutionFile = {};

    static Map<String, ?> run() throws RunnerException {
        Map<String, Object> figures = new TreeMap<>();
        for (RunResult result : Timings.of(DuskBenchmark.class)) {
            String name = result.getParams().getBenchmark();
            figures.put(name.substring(name.lastIndexOf('.') + 1) + "Ms", Timings.milliseconds(result));
        }
        return figures;
    }

    /** The best run's presses for two minutes and one jump more, after which the runner is left to its fate. */
    @Setup
    public void record() {
        List<Integer> best = ((DuskSolution) ((Outcome.Solved) proveRoad()).solution()).inputs();
        solution = new DuskSolution(best.subList(
                0, (int) best.stream().filter(tick -> tick < TWO_MINUTES).count() + 1));
        solutionFile = GameFiles.toJson(solution).getBytes(StandardCharsets.UTF_8);
        if (!(verifyTwoMinutes() instanceof Verdict.Solved)) {
            throw new IllegalStateException("The recorded run does not count.");
        }
    }

    @Benchmark
    public Verdict verifyTwoMinutes() {
        return road.verify(solution, Budget.standard());
    }

    /** As a verifier meets it: both files are read, and the whole road is built from its seed. */
    @Benchmark
    public Verdict readAndVerifyTwoMinutes() {
        return GameFiles.readLevel(roadFile)
                .value()
                .verify(GameFiles.readSolution(Dusk.GAME, solutionFile).value(), Budget.standard());
    }

    @Benchmark
    public Outcome proveRoad() {
        return new DuskSolver().solve(road, Effort.of(Duration.ofMinutes(1)));
    }
}
