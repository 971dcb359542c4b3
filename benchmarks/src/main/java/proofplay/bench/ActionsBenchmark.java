package proofplay.bench;

import static com.badlogic.gdx.scenes.scene2d.actions.Actions.forever;
import static com.badlogic.gdx.scenes.scene2d.actions.Actions.moveBy;
import static com.badlogic.gdx.scenes.scene2d.actions.Actions.rotateBy;
import static com.badlogic.gdx.scenes.scene2d.actions.Actions.sequence;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import proofplay.view.actions.Action;
import proofplay.view.actions.Actions;
import proofplay.view.actions.Node;

/** One tick of 10,000 nodes that each repeat a move and then a rotation, beside the same in libGDX's scene2d. */
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
public class ActionsBenchmark {
    private static final int NODES = 10_000;
    private static final float TICK = 1 / 60f;

    static Map<String, ?> run() throws RunnerException {
        Map<String, Object> figures = new TreeMap<>(Map.of("nodes", NODES));
        for (RunResult result : Timings.of(ActionsBenchmark.class)) {
            boolean baseline = result.getParams().getBenchmark().endsWith("baseline");
            figures.put(baseline ? "baselineMsPerTick" : "msPerTick", Timings.milliseconds(result));
            figures.put(baseline ? "baselineBytesPerTick" : "bytesPerTick", Timings.bytes(result));
        }
        return figures;
    }

    /** Each node starts at its own moment of the round, so every tick ends some moves and some rotations. */
    private static float headStart(int node) {
        return node * 37 % 60 * TICK;
    }

    @Benchmark
    public void tick(Nodes scene) {
        scene.root.tick(TICK);
    }

    @Benchmark
    public void baseline(Actors scene) {
        scene.root.act(TICK);
    }

    /** The scene as Proofplay's nodes. */
    @State(Scope.Thread)
    public static class Nodes {
        final Node root = new Node();

        @Setup
        public void fill() {
            Action action = Actions.forever(Actions.sequence(Actions.moveBy(10, 5, 0.5), Actions.rotateBy(1, 0.5)));
            for (int i = 0; i < NODES; i++) {
                Node node = root.add(new Node());
                node.run(action);
                for (float time = 0; time < headStart(i); time += TICK) {
                    node.tick(TICK);
                }
            }
        }
    }

    /** The scene as libGDX's actors. */
    @State(Scope.Thread)
    public static class Actors {
        final Group root = new Group();

        @Setup
        public void fill() {
            for (int i = 0; i < NODES; i++) {
                Actor actor = new Actor();
                root.addActor(actor);
                actor.addAction(forever(sequence(moveBy(10, 5, 0.5f), rotateBy(57.3f, 0.5f))));
                for (float time = 0; time < headStart(i); time += TICK) {
                    actor.act(TICK);
                }
            }
        }
    }
}
