package proofplay.rules;

import java.util.Optional;

/** A solution being played back one fixed tick at a time. Mutable, and for one thread. */
public interface Replay {
    /** How many ticks have passed. */
    int tick();

    /** Advances one tick, and returns the work that it took in the units of {@link Budget}: at least 1. */
    long step();

    /** The outcome, once it is decided. It does not change afterwards. */
    Optional<Verdict> verdict();

    /** A digest of the present state, equal on every machine. */
    long stateHash();
}
