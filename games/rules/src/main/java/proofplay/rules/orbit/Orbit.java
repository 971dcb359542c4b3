package proofplay.rules.orbit;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.Game;
import proofplay.rules.LevelInfo;
import proofplay.rules.Metric;
import proofplay.rules.Mode;
import proofplay.rules.tree.Value;

/** The strategy game. */
public final class Orbit implements Game {
    public static final Orbit GAME = new Orbit();
    public static final int TICKS_PER_SECOND = 20;

    /** The satellites that capture a planet, wear down its whole health, or raise its level. */
    public static final int PRICE = 100;

    private static final List<Metric> METRICS = List.of(
            new Metric("ticks", "Time", Metric.Better.LOWER, TICKS_PER_SECOND),
            new Metric("orders", "Orders", Metric.Better.LOWER));

    private Orbit() {}

    @Override
    public String id() {
        return "orbit";
    }

    @Override
    public String name() {
        return "Orbit";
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
        return List.of("seed", "cap", "seconds", "teams", "planets");
    }

    @Override
    public List<String> solutionKeys() {
        return List.of("inputs");
    }

    @Override
    public OrbitLevel readLevel(LevelInfo info, Value file) {
        return MapReader.read(info, file);
    }

    @Override
    public OrbitSolution readSolution(Value file) {
        return InputReader.read(file);
    }

    @Override
    public List<Mode> modes() {
        List<Mode> modes = new ArrayList<>();
        for (Control bots : Control.BOTS) {
            modes.add(new Mode(
                    "skirmish-" + bots.word(),
                    "Skirmish, " + bots.word(),
                    "A new map with equal starts, against " + bots.word() + " bots.",
                    seed -> Skirmish.map(seed, bots)));
        }
        modes.add(new Mode("duel", "Duel", "Two players at one screen, against each other.", Skirmish::duel));
        modes.add(new Mode("alliance", "Alliance", "Two players at one screen, against two bots.", Skirmish::alliance));
        return modes;
    }
}
