package proofplay.bench;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import proofplay.bench.orbit.Battle;
import proofplay.bench.orbit.LongMatch;
import proofplay.bench.orbit.ObjectBattle;
import proofplay.bench.orbit.QuadtreeCollider;
import proofplay.bench.orbit.SwarmBattle;
import proofplay.rules.orbit.swarm.GridCollider;

/** One tick of a {@link Battle} in each design, and the verdict on a whole match. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class OrbitBenchmark {
    /** The name of the figure, which says both the design and the population. */
    @Param({"msPerTick10k", "baselineMsPerTick10k", "quadtreeMsPerTick10k", "msPerTick100k", "quadtreeMsPerTick100k"})
    public String figure = "";

    private Battle battle = new ObjectBattle();

    static Map<String, Number> run() throws RunnerException, IOException {
        Map<String, Number> figures = new LinkedHashMap<>();
        for (RunResult result : Timings.of(OrbitBenchmark.class)) {
            String name = result.getParams().getParam("figure");
            figures.put(name, Timings.milliseconds(result));
            if (name.startsWith("ms")) {
                figures.put(name.replace("ms", "bytes"), Timings.bytes(result));
            }
        }
        figures.put("speedup10k", ratio(figures, "baselineMsPerTick10k"));
        figures.put("cost100kOver10k", ratio(figures, "msPerTick100k"));
        figures.put("destroyedPerTick10k", battle("msPerTick10k").settle(10_000));
        figures.put(
                "baselineDestroyedPerTick10k", battle("baselineMsPerTick10k").settle(10_000));
        figures.putAll(LongMatch.measure(Benchmarks.ROOT.resolve("levels/orbit/12-ten-thousand.yaml")));
        return figures;
    }

    @Setup
    public void settle() {
        battle = battle(figure);
        battle.settle(population(figure));
    }

    @Benchmark
    public void tick() {
        battle.tick();
    }

    private static Battle battle(String figure) {
        int population = population(figure);
        if (figure.startsWith("baseline")) {
            return new ObjectBattle();
        }
        return new SwarmBattle(
                population,
                figure.startsWith("quadtree") ? new QuadtreeCollider(population) : new GridCollider(population));
    }

    private static int population(String figure) {
        return figure.endsWith("100k") ? 100_000 : 10_000;
    }

    private static double ratio(Map<String, Number> figures, String name) {
        double ours = figures.getOrDefault("msPerTick10k", Double.NaN).doubleValue();
        return Math.round(figures.getOrDefault(name, Double.NaN).doubleValue() / ours * 10) / 10.0;
    }
}
