package proofplay.rules.orbit;

import java.util.List;
import java.util.Map;
import proofplay.rules.Game;
import proofplay.rules.Solution;

/** The first player's commands, in order of time. Bots belong to the rules, so theirs are not here. */
public record OrbitSolution(List<Input> inputs) implements Solution {
    public static final int MAX_INPUTS = 20_000;

    public OrbitSolution {
        inputs = List.copyOf(inputs);
    }

    @Override
    public Game game() {
        return Orbit.GAME;
    }

    @Override
    public Map<String, Object> content() {
        return Map.of("inputs", inputs.stream().map(Input::toTree).toList());
    }
}
