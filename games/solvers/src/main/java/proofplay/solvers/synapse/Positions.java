package proofplay.solvers.synapse;

import java.util.BitSet;
import java.util.List;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.Wave;

/** What the searches ask of a position. Sets hold the numbers of nodes. */
final class Positions {
    private Positions() {}

    static BitSet bulbs(SynapseLevel level) {
        BitSet bulbs = new BitSet();
        for (int node = 0; node < level.nodes().size(); node++) {
            bulbs.set(node, level.nodes().get(node).type() == NodeType.BULB);
        }
        return bulbs;
    }

    static BitSet dark(Position position) {
        Wave wave = new Wave(position);
        BitSet dark = new BitSet();
        bulbs(position.level()).stream().filter(bulb -> !wave.lights(bulb)).forEach(dark::set);
        return dark;
    }

    /** The nodes from which no chain of links leads to a bulb. */
    static BitSet idle(Position position) {
        BitSet idle = bulbs(position.level());
        idle.flip(0, position.level().nodes().size());
        for (int before = -1; before != idle.cardinality(); ) {
            before = idle.cardinality();
            for (int link = 0; link < position.links().size(); link++) {
                if (!idle.get(position.target(link))) {
                    idle.clear(position.source(link));
                }
            }
        }
        return idle;
    }

    /** Takes back each move that makes no difference. */
    static Position tidy(Position position) {
        Position tidy = position;
        for (Node node : position.level().nodes()) {
            if (tidy.solution().moves().containsKey(node.id())
                    && position.level().rule(tidy.solution().withMove(node, node.at())) instanceof Position back) {
                tidy = back;
            }
        }
        return tidy;
    }

    static List<String> ids(SynapseLevel level, BitSet nodes) {
        return nodes.stream()
                .mapToObj(node -> level.nodes().get(node).id())
                .sorted()
                .toList();
    }
}
