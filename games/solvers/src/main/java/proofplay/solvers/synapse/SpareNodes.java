package proofplay.solvers.synapse;

import java.util.BitSet;
import java.util.stream.IntStream;
import proofplay.rules.synapse.Position;
import proofplay.solvers.Effort;
import proofplay.solvers.synapse.Formula.Answer;

/**
 * Nodes that a level does not need, all at once.
 *
 * @param win a win in which no particle of theirs reaches a bulb
 * @param complete whether it is proved that no further node can be spared together with these
 */
record SpareNodes(Position win, boolean complete) {
    /**
     * Starts from the nodes that a win leaves idle, and tries to do without each of the others as well.
     *
     * @param conflicts the limit for each node
     */
    static SpareNodes find(Position known, long conflicts, Effort effort) {
        Position win = known;
        boolean complete = true;
        BitSet bulbs = Positions.bulbs(win.level());
        try {
            effort.progress("looking for nodes that are not needed");
            Model model = Model.open(win.level(), effort).winning();
            for (int node = 0; node < win.level().nodes().size(); node++) {
                BitSet idle = Positions.idle(win);
                if (!idle.get(node) && !bulbs.get(node)) {
                    int[] unused = IntStream.concat(idle.stream(), IntStream.of(node))
                            .map(spare -> -model.live(spare))
                            .toArray();
                    Answer answer = model.solve(conflicts, unused);
                    complete &= answer != Answer.UNDECIDED;
                    win = answer == Answer.YES ? model.position() : win;
                }
            }
        } catch (OutOfEffort e) {
            complete = false;
        }
        return new SpareNodes(win, complete);
    }

    BitSet nodes() {
        return Positions.idle(win);
    }
}
