package proofplay.rules.dusk;

import java.util.List;
import java.util.Map;
import proofplay.rules.Game;
import proofplay.rules.Solution;

/** The ticks at which jump was pressed. A press at tick 0 comes before the first step. */
public record DuskSolution(List<Integer> inputs) implements Solution {
    /** More than a press on every tick of the longest course. */
    public static final int MAX_INPUTS = 200_000;

    public DuskSolution {
        inputs = List.copyOf(inputs);
    }

    @Override
    public Game game() {
        return Dusk.GAME;
    }

    @Override
    public Map<String, Object> content() {
        return Map.of("inputs", inputs);
    }
}
