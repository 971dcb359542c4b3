package proofplay.bench.orbit;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proofplay.api.files.GameFiles;
import proofplay.rules.Budget;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitSolution;

/** Times whole matches on a starter map, bots and all, as the verifier runs them. */
public final class LongMatch {
    private static final int TEN_MINUTES = 600;

    private LongMatch() {}

    public static Map<String, Number> measure(Path file) throws IOException {
        Level level = GameFiles.readLevel(file).value();
        OrbitSolution win = (OrbitSolution) GameFiles.readSolution(level.game(), GameFiles.solutionBeside(file))
                .value();
        Map<String, Object> tree = Games.toTree(level);
        tree.put("seconds", TEN_MINUTES);
        Level timed = Games.readLevel(tree);
        // The win is shorter than ten minutes. Without its later orders, the match runs to the limit.
        Solution opening = new OrbitSolution(
                List.copyOf(win.inputs().subList(0, win.inputs().size() / 4)));

        long start = System.nanoTime();
        Verdict verdict = timed.verify(opening, Budget.standard());
        long elapsed = System.nanoTime() - start;
        if (!Integer.valueOf(TEN_MINUTES * Orbit.TICKS_PER_SECOND)
                .equals(verdict.toTree().get("tick"))) {
            throw new IllegalStateException("The match did not last ten minutes: " + verdict.toTree());
        }
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("verifyTenMinutesMs", elapsed / 1_000_000);
        figures.put("matchBytesPerTick", bytesPerTick(timed.replay(opening)));
        return figures;
    }

    private static double bytesPerTick(Replay replay) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        while (replay.verdict().isEmpty()) {
            replay.step();
        }
        return Math.round(100.0 * (thread.getCurrentThreadAllocatedBytes() - before) / replay.tick()) / 100.0;
    }
}
