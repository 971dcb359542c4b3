package proofplay.rules.packaged;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Replay;
import proofplay.rules.StateHash;
import proofplay.rules.Verdict;
import proofplay.rules.wasm.Trap;

/** A solution of a packaged game being replayed. It ends at the first win or loss, whatever follows. A trap is a verdict. */
public final class Playback implements Replay {
    private final Script script;
    private final int length;
    private @Nullable Simulation simulation;
    private @Nullable Verdict verdict;
    private int tick;
    private long work;

    Playback(PackagedLevel level, Script script) {
        this.script = script;
        length = script.length();
        try {
            simulation = level.start();
            verdict = length == 0 ? unfinished() : null;
        } catch (Trap trap) {
            verdict = trap.verdict();
        }
    }

    /** Empty once the rules have trapped. */
    public Optional<Simulation> simulation() {
        return Optional.ofNullable(simulation);
    }

    @Override
    public int tick() {
        return tick;
    }

    @Override
    public long step() {
        Simulation running = simulation;
        if (verdict != null || running == null) {
            return 1;
        }
        try {
            Simulation.Status status = running.step(script.at(tick++));
            long taken = running.work();
            work += taken;
            if (status != Simulation.Status.PLAYING || tick == length) {
                verdict = judge(running, status);
            }
            return taken;
        } catch (Trap trap) {
            verdict = trap.verdict();
            simulation = null;
            return 1;
        }
    }

    @Override
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** It takes in the instructions that were run, which tell two runs apart even in a game that names no state. */
    @Override
    public long stateHash() {
        StateHash hash = new StateHash();
        hash.add(tick);
        hash.add(work);
        if (simulation != null) {
            byte[] state = new byte[simulation.stateBytes()];
            simulation.save(state);
            for (byte part : state) {
                hash.add(part);
            }
        }
        return hash.value();
    }

    private Verdict judge(Simulation running, Simulation.Status status) {
        return switch (status) {
            case WON -> new Verdict.Solved(running.metrics());
            case LOST ->
                new Verdict.Unsolved(
                        running.said().isEmpty() ? "The game is lost." : running.said(), Map.of("step", tick));
            case REFUSED ->
                new Verdict.Illegal("illegal-move", ("Move " + tick + " is not allowed. " + running.said()).strip());
            case PLAYING -> unfinished();
        };
    }

    private Verdict unfinished() {
        return new Verdict.Unsolved(
                script instanceof Moves
                        ? "The moves end before the level is won."
                        : "The time is up before the level is won.",
                Map.of("step", tick));
    }
}
