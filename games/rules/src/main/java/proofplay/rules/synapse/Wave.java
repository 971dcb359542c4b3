package proofplay.rules.synapse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Verdict;

/** The first wave of particles through a position, worked out node by node instead of tick by tick. */
public final class Wave {
    private final Position position;
    private final List<Node> nodes;
    private final @Nullable Charge[] results;
    private final int[] firesAt;

    public Wave(Position position) {
        this.position = position;
        nodes = position.level().nodes();
        results = new Charge[nodes.size()];
        firesAt = new int[nodes.size()];
        spread();
    }

    private void spread() {
        int[] received = new int[nodes.size()];
        int[] positives = new int[nodes.size()];
        int[] ready = new int[nodes.size()];
        int readyCount = 0;
        for (int node = 0; node < ready.length; node++) {
            if (nodes.get(node).type() == NodeType.EMITTER) {
                ready[readyCount++] = node;
            }
        }
        for (int next = 0; next < readyCount; next++) {
            int node = ready[next];
            Charge result = nodes.get(node).result(positives[node]);
            results[node] = result;
            for (int link = 0; link < position.links().size(); link++) {
                if (position.source(link) == node) {
                    int target = position.target(link);
                    firesAt[target] = Math.max(firesAt[target], firesAt[node] + position.steps(link));
                    positives[target] += result == Charge.POSITIVE ? 1 : 0;
                    if (++received[target] == nodes.get(target).inputs()) {
                        ready[readyCount++] = target;
                    }
                }
            }
        }
    }

    /** What a node sends, or what a bulb receives; null if it never fires. */
    public @Nullable Charge result(int node) {
        return results[node];
    }

    /** Whether this node is a bulb that receives its own charge. */
    public boolean lights(int node) {
        return nodes.get(node).type() == NodeType.BULB
                && results[node] == nodes.get(node).charge();
    }

    /** The tick in which the last particle of the wave arrives. */
    int lastTick() {
        int last = 0;
        for (int tick : firesAt) {
            last = Math.max(last, tick);
        }
        return last;
    }

    Verdict verdict() {
        List<String> dark = new ArrayList<>();
        int ticks = 0;
        for (int node = 0; node < nodes.size(); node++) {
            if (lights(node)) {
                ticks = Math.max(ticks, firesAt[node]);
            } else if (nodes.get(node).type() == NodeType.BULB) {
                dark.add(nodes.get(node).id());
            }
        }
        if (!dark.isEmpty()) {
            Collections.sort(dark);
            return new Verdict.Unsolved(explain(dark), Map.of("dark", List.copyOf(dark)));
        }
        Map<String, Long> metrics = new LinkedHashMap<>();
        metrics.put("moves", (long) position.moves());
        metrics.put("links", (long) position.solution().links().size());
        metrics.put("ticks", (long) ticks);
        return new Verdict.Solved(Collections.unmodifiableMap(metrics));
    }

    private String explain(List<String> dark) {
        StringBuilder text = new StringBuilder();
        for (String id : dark) {
            int bulb = position.level().indexOf(id);
            Charge arriving = results[bulb];
            text.append(text.length() == 0 ? "" : " ")
                    .append("The bulb \"")
                    .append(id)
                    .append("\" stays dark: ");
            if (arriving == null) {
                text.append("no particle reaches it.");
            } else {
                text.append("it needs a ").append(nodes.get(bulb).charge().word());
                text.append(" particle and gets a ").append(arriving.word()).append(" one.");
            }
        }
        return text.toString();
    }
}
