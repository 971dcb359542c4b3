package proofplay.rules.packaged;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.wasm.Trap;

/** A level that a package's rules have read. */
public record PackagedLevel(PackagedGame game, LevelInfo info, Map<String, Object> content, Supplier<String> identifier)
        implements Level {
    /** Throws {@link Trap}. */
    @Override
    public String identity() {
        return identifier.get();
    }

    /** The level as it starts, in a new instance of the rules. Throws {@link Trap}. */
    public Simulation start() {
        return new Simulation(game, content);
    }

    /** Most solutions win, and that is quicker to show in batches. Any other outcome is found again step by step, which gives its exact verdict. */
    @Override
    public Verdict verify(Solution solution, Budget budget) {
        return quickWin((Script) solution, budget).orElseGet(() -> Level.super.verify(solution, budget));
    }

    @Override
    public Playback replay(Solution solution) {
        return new Playback(this, (Script) solution);
    }

    private Optional<Verdict> quickWin(Script script, Budget budget) {
        try {
            Simulation simulation = start();
            return simulation.winsInBatches(script, budget)
                    ? Optional.of(new Verdict.Solved(simulation.metrics()))
                    : Optional.empty();
        } catch (Trap trap) {
            return Optional.empty();
        }
    }
}
