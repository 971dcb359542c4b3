package proofplay.solvers.synapse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;

/** Visits every legal position of a tiny level, with the ordinary rules as its only knowledge. */
final class BruteForce {
    /** The sets of bulbs that some position leaves dark. */
    final Set<BitSet> darkSets = new HashSet<>();
    /** The sets of nodes that some win leaves idle. */
    final Set<BitSet> idleSets = new HashSet<>();
    /** Moves and links; null if nothing wins. */
    List<Long> par;

    private final SynapseLevel level;

    BruteForce(SynapseLevel level) {
        this.level = level;
        place(0, SynapseSolution.UNTOUCHED);
    }

    private void place(int index, SynapseSolution solution) {
        if (index == level.nodes().size()) {
            if (level.rule(solution) instanceof Position position) {
                link(position, candidates(solution), 0);
            }
        } else if (level.nodes().get(index).fixed()) {
            place(index + 1, solution);
        } else {
            for (int cell = 0; cell < level.width() * level.height(); cell++) {
                place(
                        index + 1,
                        solution.withMove(
                                level.nodes().get(index), new Slot(cell % level.width(), cell / level.width())));
            }
        }
    }

    private List<Link> candidates(SynapseSolution placed) {
        List<Link> links = new ArrayList<>();
        for (Node source : level.nodes()) {
            for (Node target : level.nodes()) {
                Link link = new Link(source.id(), target.id());
                if (level.rule(placed.withLink(link)) instanceof Position) {
                    links.add(link);
                }
            }
        }
        return links;
    }

    private void link(Position position, List<Link> candidates, int from) {
        BitSet dark = Positions.dark(position);
        darkSets.add(dark);
        if (dark.isEmpty()) {
            idleSets.add(Positions.idle(position));
            long moves = position.moves();
            long links = position.solution().links().size();
            if (par == null || moves < par.get(0) || (moves == par.get(0) && links < par.get(1))) {
                par = List.of(moves, links);
            }
            return;
        }
        for (int next = from; next < candidates.size(); next++) {
            if (level.rule(position.solution().withLink(candidates.get(next))) instanceof Position more) {
                link(more, candidates, next + 1);
            }
        }
    }
}
