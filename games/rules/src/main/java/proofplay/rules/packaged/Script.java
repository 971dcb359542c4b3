package proofplay.rules.packaged;

import proofplay.rules.Solution;

/** A solution of an outside game: what {@link Simulation#step} is given at each step. */
public sealed interface Script extends Solution permits Moves, Timeline {
    /** How many steps it takes at most. */
    int length();

    int at(int step);
}
