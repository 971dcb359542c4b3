package proofplay.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import proofplay.api.files.GameFiles;
import proofplay.bench.games.JavaSokoban;
import proofplay.bench.games.Puzzle;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.wasm.GamePackage;

/** Verifying Sokoban runs, by the example's metered module and by the same rules in Java. Each call makes an instance of its own. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 3, time = 1)
public class SokobanTimings {
    static final int LONG_RUN = 100_000;

    private final GamePackage file = read();
    private final Puzzle brief = Puzzle.laps(500);
    private final byte[] briefLevel = brief.level("Brief");
    private final byte[] briefSolution = brief.solution();
    private final Puzzle lengthy = Puzzle.laps(LONG_RUN);
    private final Level inModule =
            GameFiles.readLevel(file.games(), lengthy.level("Long")).value();
    private final Level inJava = new JavaSokoban(file.game(), lengthy.rows());
    private final Solution moves =
            GameFiles.readSolution(file.game(), lengthy.solution()).value();

    public SokobanTimings() {
        if (!(longRunInJava() instanceof Verdict.Solved win
                && win.equals(longRunInModule())
                && Objects.equals(win.metrics().get("moves"), (long) LONG_RUN)
                && briefRunFromFiles() instanceof Verdict.Solved other
                && Objects.equals(other.metrics().get("moves"), 500L))) {
            throw new IllegalStateException("The runs do not win as they should.");
        }
    }

    /** All that the verifier does with a run: it reads both files, and so the module reads the level twice, in two instances. */
    @Benchmark
    public final Verdict briefRunFromFiles() {
        return GameFiles.readLevel(file.games(), briefLevel)
                .value()
                .verify(GameFiles.readSolution(file.game(), briefSolution).value(), Budget.standard());
    }

    @Benchmark
    public final Verdict longRunInModule() {
        return inModule.verify(moves, Budget.standard());
    }

    @Benchmark
    public final Verdict longRunInJava() {
        return inJava.verify(moves, Budget.standard());
    }

    private static GamePackage read() {
        try {
            return GamePackage.read(GamesBenchmark.PACKAGE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
