package proofplay.solvers.synapse;

import org.jspecify.annotations.Nullable;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.solvers.Effort;
import proofplay.solvers.synapse.Formula.Answer;
import proofplay.solvers.synapse.OutOfEffort.Limit;

/**
 * Finds par from both sides in turns. From below it tries 0 moves, then 1, and so on, which is quickest for most
 * levels. From above it asks for any win and then for shorter ones, which proves unsolvability and leaves a win in hand
 * when time runs out. Turns are counted in conflicts, so a search that finishes gives the same win on every machine.
 */
final class ParSearch {
    /** Up to here, ruling out one more move is cheaper than building the open model. */
    private static final int CHEAP_MOVES = 3;

    private static final long FIRST_TURN = 4000;

    /** How a search ended. */
    sealed interface Result {}

    record Won(Position position, boolean optimal) implements Result {}

    record Impossible() implements Result {}

    /** No win has fewer than {@code leastMoves}. */
    record GaveUp(Limit limit, int leastMoves) implements Result {}

    private final SynapseLevel level;
    private final Effort effort;
    private final long movable;
    private final Side below = new Side();
    private final Side above = new Side();
    private int leastMoves;
    private @Nullable Position best;

    /** A model under way, until it outgrows its memory. */
    private static final class Side {
        @Nullable
        Model model;

        boolean tooLarge;

        void abandon(OutOfEffort cause) {
            if (cause.limit != Limit.MEMORY) {
                throw cause;
            }
            model = null;
            tooLarge = true;
        }
    }

    private ParSearch(SynapseLevel level, Effort effort) {
        this.level = level;
        this.effort = effort;
        movable = level.nodes().stream().filter(node -> !node.fixed()).count();
    }

    static Result run(SynapseLevel level, Effort effort) {
        ParSearch search = new ParSearch(level, effort);
        try {
            return search.run();
        } catch (OutOfEffort e) {
            return search.best == null ? new GaveUp(e.limit, search.leastMoves) : new Won(search.best, false);
        }
    }

    private Result run() {
        long turn = FIRST_TURN;
        while (leastMoves <= movable) {
            if (below.tooLarge && above.tooLarge) {
                throw new OutOfEffort(Limit.MEMORY);
            }
            Answer fromBelow = tryFromBelow(turn);
            if (fromBelow == Answer.YES && below.model != null && best != null) {
                return fewestLinks(below.model, best);
            }
            if (fromBelow == Answer.NO && (leastMoves <= CHEAP_MOVES || best != null)) {
                continue;
            }
            if (tryFromAbove(best == null ? turn : turn / 3) == Answer.NO) {
                return best == null || above.model == null ? new Impossible() : fewestLinks(above.model, best);
            }
            turn += turn / 4;
        }
        return new Impossible();
    }

    private Answer tryFromBelow(long conflicts) {
        if (below.tooLarge) {
            return Answer.UNDECIDED;
        }
        try {
            if (below.model == null) {
                effort.progress("trying " + Words.count(leastMoves, "move") + bestSoFar());
                below.model = Model.within(leastMoves, level, effort).winning();
            }
            Answer answer = below.model.solve(conflicts);
            if (answer == Answer.YES) {
                best = below.model.position();
            } else if (answer == Answer.NO) {
                leastMoves++;
                below.model = null;
            }
            return answer;
        } catch (OutOfEffort e) {
            below.abandon(e);
            return Answer.UNDECIDED;
        }
    }

    private Answer tryFromAbove(long conflicts) {
        if (above.tooLarge) {
            return Answer.UNDECIDED;
        }
        try {
            if (above.model == null) {
                above.model = Model.open(level, effort).winning();
            }
            Answer answer =
                    above.model.solve(conflicts, best == null ? above.model.anyMoves() : above.model.fewerMoves(best));
            if (answer == Answer.YES) {
                best = Positions.tidy(above.model.position());
                effort.progress("at least " + Words.count(leastMoves, "move") + bestSoFar());
            }
            return answer;
        } catch (OutOfEffort e) {
            above.abandon(e);
            return Answer.UNDECIDED;
        }
    }

    /** Finishes from a win that is known to have the fewest moves. */
    private Result fewestLinks(Model model, Position win) {
        model.limitMoves(win);
        Position shortest = win;
        while (true) {
            effort.progress("trying fewer links" + bestSoFar());
            model.requireFewerLinks(shortest);
            if (model.solve(Formula.UNLIMITED) == Answer.NO) {
                return new Won(shortest, true);
            }
            shortest = model.position();
            best = shortest;
        }
    }

    private String bestSoFar() {
        return best == null
                ? ""
                : "; best so far " + Words.count(best.moves(), "move") + " and "
                        + Words.count(best.solution().links().size(), "link");
    }
}
