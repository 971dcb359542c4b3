package proofplay.rules.synapse;

import java.util.List;
import proofplay.rules.Verdict;

/**
 * A legal arrangement of a level. Immutable. Nodes are numbered as in the level; links are numbered with the level's
 * locked ones first.
 */
public final class Position implements Ruling {
    private final SynapseLevel level;
    private final SynapseSolution solution;
    private final Slot[] slots;
    private final List<Link> links;
    private final int[] sources;
    private final int[] targets;

    Position(
            SynapseLevel level,
            SynapseSolution solution,
            Slot[] slots,
            List<Link> links,
            int[] sources,
            int[] targets) {
        this.level = level;
        this.solution = solution;
        this.slots = slots;
        this.links = links;
        this.sources = sources;
        this.targets = targets;
    }

    public SynapseLevel level() {
        return level;
    }

    /** What the player did to reach this position. */
    public SynapseSolution solution() {
        return solution;
    }

    public Slot slot(int node) {
        return slots[node];
    }

    /** The level's links and the player's together. */
    public List<Link> links() {
        return links;
    }

    public boolean isLocked(int link) {
        return link < level.links().size();
    }

    public int source(int link) {
        return sources[link];
    }

    public int target(int link) {
        return targets[link];
    }

    public int steps(int link) {
        return slots[sources[link]].stepsTo(slots[targets[link]]);
    }

    /** How many nodes stand away from where they started. */
    public int moves() {
        int moved = 0;
        for (int node = 0; node < slots.length; node++) {
            if (!slots[node].equals(level.nodes().get(node).at())) {
                moved++;
            }
        }
        return moved;
    }

    @Override
    public Verdict verdict() {
        return new Wave(this).verdict();
    }
}
