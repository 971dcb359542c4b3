package proofplay.rules.dusk;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Replay;
import proofplay.rules.Verdict;

/** Feeds recorded presses to a run. What can be refused without running is decided at tick 0. */
public final class DuskReplay implements Replay {
    private final Run run;
    private final List<Integer> inputs;
    private int next;
    private @Nullable Verdict verdict;

    DuskReplay(DuskLevel level, DuskSolution solution) {
        run = new Run(level);
        inputs = solution.inputs();
        int lastTick = level.course().timeline().lastTick();
        for (int i = 0; i < inputs.size() && verdict == null; i++) {
            int tick = inputs.get(i);
            if (tick < 0 || tick >= lastTick) {
                verdict =
                        refusal("outside-course", i, "but a run on this course has only ticks 0 to " + (lastTick - 1));
            } else if (i > 0 && tick <= inputs.get(i - 1)) {
                verdict = refusal("unordered", i, "which is not after the one before it, at tick " + inputs.get(i - 1));
            }
        }
    }

    /** The run so far, to be read and not stepped. */
    public Run run() {
        return run;
    }

    @Override
    public int tick() {
        return run.tick();
    }

    @Override
    public long step() {
        if (verdict != null) {
            return 1;
        }
        boolean press = next < inputs.size() && inputs.get(next) == tick();
        next += press ? 1 : 0;
        int work = run.step(press);
        if (run.isOver()) {
            verdict = next < inputs.size() && run.verdict() instanceof Verdict.Solved
                    ? refusal("after-end", next, "but the run was over at tick " + tick())
                    : run.verdict();
        }
        return work;
    }

    @Override
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict);
    }

    @Override
    public long stateHash() {
        return run.stateHash();
    }

    private Verdict refusal(String reason, int input, String why) {
        return new Verdict.Illegal(reason, "inputs[" + input + "] is at tick " + inputs.get(input) + ", " + why + ".");
    }
}
