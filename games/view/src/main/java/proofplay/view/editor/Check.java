package proofplay.view.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Budget;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.view.edit.Problem;

/** What the work amounts to: its problems, its level, and whether its solution still wins. That replay takes a little of each frame. */
final class Check {
    /** In the units of {@link Budget}. */
    private static final long WORK_PER_FRAME = 20_000;

    /** Building a large level takes several frames' time, so the replay waits for a pause in the editing. */
    private static final float PAUSE_SECONDS = 0.8f;

    /** What is known of the author's solution. */
    enum Proof {
        NONE,
        UNCHECKED,
        WINS,
        FAILS
    }

    private final Document document;
    private @Nullable Work seen;
    private List<Problem> problems = List.of();
    private @Nullable Level level;
    private @Nullable Replay replay;
    private Proof proof = Proof.NONE;
    private Map<String, Long> metrics = Map.of();
    private float quiet;

    Check(Document document) {
        this.document = document;
    }

    List<Problem> problems() {
        refresh();
        return problems;
    }

    Proof proof() {
        refresh();
        return proof;
    }

    /** Those of a solution that wins. */
    Map<String, Long> metrics() {
        return metrics;
    }

    /** Empty while there are problems. */
    Optional<Level> level() {
        if (problems().isEmpty() && document.isDrawn() && level == null) {
            try {
                level = GameRegistry.BUILT_IN
                        .with(document.work().game())
                        .readLevel(document.work().tree());
            } catch (InvalidTreeException e) {
                problems = List.of(new Problem(e.flaws().get(0).message(), null));
            }
        }
        return Optional.ofNullable(level);
    }

    /** The solution, unless it is known not to win. */
    @Nullable
    Solution solution() {
        return proof() == Proof.FAILS ? null : document.work().solution();
    }

    /** For a solution that has just been seen to win. */
    void won(Map<String, Long> result) {
        refresh();
        proof = Proof.WINS;
        metrics = result;
    }

    void update(float seconds) {
        quiet += seconds;
        Solution solution = document.work().solution();
        if (proof() != Proof.UNCHECKED || solution == null || quiet < PAUSE_SECONDS) {
            return;
        }
        Replay running = replay != null
                ? replay
                : level().map(valid -> valid.replay(solution)).orElse(null);
        replay = running;
        if (running == null) {
            return;
        }
        long spent = 0;
        while (spent < WORK_PER_FRAME && running.verdict().isEmpty()) {
            spent += running.step();
        }
        running.verdict().ifPresent(verdict -> {
            proof = Proof.FAILS;
            if (verdict instanceof Verdict.Solved solved) {
                won(solved.metrics());
            }
        });
    }

    private void refresh() {
        Work work = document.work();
        Work before = seen;
        seen = work;
        boolean sameBoard = before != null && before.sketch().equals(work.sketch()) && before.state() == work.state();
        if (!sameBoard) {
            problems = document.isDrawn() ? work.sketch().problems() : List.of();
        }
        if (before == null || !sameBoard || !before.details().equals(work.details())) {
            level = null;
        }
        if (before == null || !sameBoard || !before.solutionText().equals(work.solutionText())) {
            proof = work.solution() == null ? Proof.NONE : Proof.UNCHECKED;
            replay = null;
            quiet = 0;
        }
    }
}
