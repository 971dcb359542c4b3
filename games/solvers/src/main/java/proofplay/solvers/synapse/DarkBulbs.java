package proofplay.solvers.synapse;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.synapse.Formula.Answer;

/**
 * Explains an unsolvable level by a smallest set of bulbs that cannot be lit together. Such a set has a dark bulb in
 * every position, so it is enough to try the smallest sets that have one in every position seen so far.
 */
final class DarkBulbs {
    private final SynapseLevel level;
    private final Effort effort;
    private BitSet impossible;
    private boolean smallest;
    private Position closest;

    private DarkBulbs(SynapseLevel level, Effort effort) {
        this.level = level;
        this.effort = effort;
        impossible = Positions.bulbs(level);
        closest = level.start();
    }

    /**
     * For a level that is proved unsolvable. The set named is impossible in any case, and is called smallest only when
     * no question was left undecided.
     *
     * @param conflicts the limit for each question
     */
    static Outcome.Unsolvable explain(SynapseLevel level, long conflicts, Effort effort) {
        DarkBulbs search = new DarkBulbs(level, effort);
        try {
            effort.progress("unsolvable; looking for the bulbs at fault");
            search.narrow(conflicts);
        } catch (OutOfEffort e) {
            search.smallest = false;
        }
        return new Outcome.Unsolvable(
                search.reason(), Positions.tidy(search.closest).solution());
    }

    private void narrow(long conflicts) {
        Model model = Model.open(level, effort);
        Formula choice = new Formula(effort);
        int[] bulbs = impossible.stream().toArray();
        int[] chosen = new int[level.nodes().size()];
        for (int node = 0; node < chosen.length; node++) {
            chosen[node] = impossible.get(node) ? choice.variable() : Formula.FALSE;
        }
        int[] sizes = choice.atLeast(chosen, bulbs.length);
        choice.require(chosen);
        smallest = true;
        for (int size = 1; size < bulbs.length; size++) {
            while (choice.solve(Formula.UNLIMITED, -sizes[size + 1]) == Answer.YES) {
                int[] set = IntStream.of(bulbs)
                        .filter(bulb -> choice.holds(chosen[bulb]))
                        .toArray();
                int[] lit = IntStream.concat(
                                IntStream.of(model.anyMoves()),
                                IntStream.of(set).map(model::live))
                        .toArray();
                switch (model.solve(conflicts, lit)) {
                    case NO -> {
                        impossible = new BitSet();
                        IntStream.of(set).forEach(impossible::set);
                        return;
                    }
                    case YES -> {
                        Position position = model.position();
                        BitSet dark = Positions.dark(position);
                        choice.require(dark.stream().map(bulb -> chosen[bulb]).toArray());
                        if (dark.cardinality() < Positions.dark(closest).cardinality()) {
                            closest = position;
                        }
                    }
                    case UNDECIDED -> {
                        smallest = false;
                        return;
                    }
                }
            }
        }
    }

    private String reason() {
        List<String> names =
                Positions.ids(level, impossible).stream().map(Words::quoted).toList();
        if (names.size() == 1) {
            return "The bulb " + names.get(0) + " cannot be lit, wherever the nodes stand.";
        }
        return "The bulbs " + Words.listed(names) + " cannot be lit together, wherever the nodes stand."
                + (smallest ? " Any smaller set of bulbs can." : "");
    }
}
