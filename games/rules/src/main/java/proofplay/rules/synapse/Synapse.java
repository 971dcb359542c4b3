package proofplay.rules.synapse;

import java.util.List;
import proofplay.rules.Game;
import proofplay.rules.LevelInfo;
import proofplay.rules.Metric;
import proofplay.rules.tree.Value;

/** The node puzzle. */
public final class Synapse implements Game {
    public static final Synapse GAME = new Synapse();

    private static final List<Metric> METRICS = List.of(
            new Metric("moves", "Moves", Metric.Better.LOWER),
            new Metric("links", "Links", Metric.Better.LOWER),
            new Metric("ticks", "Ticks", Metric.Better.LOWER));

    private Synapse() {}

    @Override
    public String id() {
        return "synapse";
    }

    @Override
    public String name() {
        return "Synapse";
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
    public boolean isTurnBased() {
        return true;
    }

    @Override
    public List<Metric> parMetrics() {
        return METRICS.subList(0, 2);
    }

    @Override
    public List<String> levelKeys() {
        return List.of("width", "height", "reach", "walls", "nodes", "links");
    }

    @Override
    public List<String> solutionKeys() {
        return List.of("moves", "links");
    }

    @Override
    public SynapseLevel readLevel(LevelInfo info, Value file) {
        return SynapseReader.level(info, file);
    }

    @Override
    public SynapseSolution readSolution(Value file) {
        return SynapseReader.solution(file);
    }
}
