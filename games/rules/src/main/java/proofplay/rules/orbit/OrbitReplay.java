package proofplay.rules.orbit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proofplay.rules.Replay;
import proofplay.rules.Verdict;

/** A match that takes its first player's commands from a solution. */
public final class OrbitReplay implements Replay {
    private final Match match;
    private final List<Input> inputs;
    private Optional<Verdict> verdict;
    private int next;

    OrbitReplay(OrbitLevel level, OrbitSolution solution) {
        match = new Match(level);
        inputs = solution.inputs();
        verdict = InputCheck.firstFault(level, inputs);
    }

    /** For watching only: a command given to it would leave the recorded run. */
    public Match match() {
        return match;
    }

    @Override
    public int tick() {
        return match.tick();
    }

    @Override
    public long step() {
        if (verdict.isPresent()) {
            return 1;
        }
        for (; next < inputs.size() && inputs.get(next).tick() == match.tick(); next++) {
            match.give(match.level().seat(), inputs.get(next).command());
        }
        long work = match.step();
        if (next < inputs.size() && isDecided()) {
            verdict = InputCheck.fault("endless", next, "comes after the match ended at tick " + match.tick());
        } else if (isDecided()) {
            verdict = Optional.of(verdictOf(match));
        }
        return work;
    }

    @Override
    public Optional<Verdict> verdict() {
        return verdict;
    }

    @Override
    public long stateHash() {
        return match.stateHash();
    }

    private boolean isDecided() {
        return match.isOver() || !match.isStanding(match.level().seat());
    }

    /** The verdict on a match that is over, or that the first player's side is out of. */
    public static Verdict verdictOf(Match match) {
        int seat = match.level().seat();
        if (match.hasWon(seat)) {
            Map<String, Long> metrics = new LinkedHashMap<>();
            metrics.put("ticks", (long) match.tick());
            metrics.put("orders", (long) match.orders());
            return new Verdict.Solved(metrics);
        }
        String message = match.isStanding(seat)
                ? "Time was up at tick " + match.tick() + " with rivals still in the match."
                : "The player's side was out at tick " + match.tick() + ".";
        return new Verdict.Unsolved(message, Map.of("tick", match.tick()));
    }
}
