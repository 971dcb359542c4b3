package proofplay.view.orbit;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.orbit.Command;
import proofplay.rules.orbit.Input;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.OrbitSolution;

/** Passes commands to a match and keeps the first player's, refusing any that would make the run illegal. */
final class Recorder {
    private final Match match;
    private final List<Input> inputs = new ArrayList<>();

    Recorder(Match match) {
        this.match = match;
    }

    void give(int team, Command command) {
        if (team == match.level().seat()) {
            if (isTickFull() || isRunFull()) {
                return;
            }
            inputs.add(new Input(match.tick(), command));
        }
        match.give(team, command);
    }

    /** This happens only while time is stopped. */
    boolean isTickFull() {
        int earliest = inputs.size() - Input.MAX_PER_TICK;
        return earliest >= 0 && inputs.get(earliest).tick() == match.tick();
    }

    boolean isRunFull() {
        return inputs.size() >= OrbitSolution.MAX_INPUTS;
    }

    OrbitSolution solution() {
        return new OrbitSolution(inputs);
    }
}
