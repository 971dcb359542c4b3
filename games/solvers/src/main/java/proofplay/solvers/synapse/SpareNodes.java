package proofplay.solvers.synapse;

import java.util.BitSet;
import proofplay.rules.synapse.Position;
import proofplay.solvers.Effort;
import proofplay.solvers.synapse.Formula.Answer;

/** Finds nodes that a level can be won without, all at once. */
final class SpareNodes {
    private SpareNodes() {}

    /**
     * Starts from the nodes that a win leaves idle, and adds to them for as long as some win allows it.
     *
     * @param conflicts the limit for each addition
     */
    static BitSet find(Position win, long conflicts, Effort effort) {
        BitSet spare = Positions.idle(win);
        try {
            effort.progress("looking for nodes that are not needed");
            Model model = Model.open(win.level(), effort).winning();
            while (model.solveSparingMore(spare, conflicts) == Answer.YES) {
                spare = Positions.idle(model.position());
            }
        } catch (OutOfEffort e) {
            effort.progress("stopped looking for nodes that are not needed");
        }
        return spare;
    }
}
