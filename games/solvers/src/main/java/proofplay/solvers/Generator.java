package proofplay.solvers;

import java.util.Optional;
import proofplay.rules.Level;

/** Makes levels that are proved beatable. */
public interface Generator {
    int EASIEST = 1;
    int HARDEST = 5;

    /** A new level with the best win found for it. */
    record Generated(Level level, Outcome.Solved win) {}

    /**
     * Makes the level of a seed and a difficulty: the same one on every machine, however much effort is given.
     *
     * @param difficulty from {@link #EASIEST} to {@link #HARDEST}
     * @return empty if the effort ran out first
     */
    Optional<Generated> generate(long seed, int difficulty, Effort effort);
}
