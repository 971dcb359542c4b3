package proofplay.solvers;

import java.util.Optional;
import proofplay.rules.Level;
import proofplay.rules.Solution;

/** Helps a player who is stuck. */
public interface Hinter {
    /**
     * One next step.
     *
     * @param text the step in a sentence for the player
     * @param position the player's position with that step taken; it differs from theirs by that step alone
     */
    record Hint(String text, Solution position) {}

    /**
     * A step from what the player has so far. Taking one hint after another ends in a win.
     *
     * @return empty if there is nothing left to do, or no win was found within the effort
     */
    Optional<Hint> hint(Level level, Solution present, Effort effort);

    /**
     * A step toward a known win.
     *
     * @param forward whether it builds on the player's position, and takes nothing back
     */
    record Step(Hint hint, boolean forward) {}

    /**
     * A step from what the player has so far toward a win that is known, with no search. Taking one after another ends in a win.
     *
     * @return empty if there is nothing left to do, or the game cannot follow a win
     */
    default Optional<Step> follow(Level level, Solution present, Solution known, Effort effort) {
        return Optional.empty();
    }
}
