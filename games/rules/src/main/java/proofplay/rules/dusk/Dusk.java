package proofplay.rules.dusk;

import java.util.List;
import proofplay.rules.Game;
import proofplay.rules.LevelInfo;
import proofplay.rules.Metric;
import proofplay.rules.Mode;
import proofplay.rules.tree.Value;

/** The runner in which day and night decide what is solid. */
public final class Dusk implements Game {
    public static final Dusk GAME = new Dusk();
    public static final int TICKS_PER_SECOND = 60;

    /** The simulation's units in a pixel. */
    public static final int UNIT = 10;

    private static final List<Metric> METRICS = List.of(
            new Metric("score", "Score", Metric.Better.HIGHER), new Metric("jumps", "Jumps", Metric.Better.LOWER));

    private Dusk() {}

    /** The endless course of a seed, on which a run counts once it has reached a tier above the first. */
    public static DuskLevel endless(int seed, Tier goal) {
        return DuskLevel.endless(
                new LevelInfo(
                        1,
                        "Endless road " + seed,
                        "Run as far as you can. A run counts once its score reaches " + goal.fromScore() + ".",
                        List.of("endless")),
                seed,
                goal.fromScore());
    }

    @Override
    public String id() {
        return "dusk";
    }

    @Override
    public String name() {
        return "Dusk";
    }

    @Override
    public int format() {
        return 1;
    }

    @Override
    public List<Metric> metrics() {
        return METRICS;
    }

    @Override
    public List<String> levelKeys() {
        return List.of("tier", "begins", "finish", "platforms", "hazards", "pickups", "seed", "goal");
    }

    @Override
    public List<String> solutionKeys() {
        return List.of("inputs");
    }

    @Override
    public DuskLevel readLevel(LevelInfo info, Value file) {
        return DuskReader.level(info, file);
    }

    @Override
    public DuskSolution readSolution(Value file) {
        return DuskReader.solution(file);
    }

    @Override
    public List<Mode> modes() {
        return List.of(new Mode(
                "endless",
                "Endless",
                "Run as far as you can while the days grow shorter.",
                seed -> endless(seed, Tier.NOVICE)));
    }

    /** Any run on a leaderboard can be raced. */
    @Override
    public boolean hidesSolutions() {
        return false;
    }
}
