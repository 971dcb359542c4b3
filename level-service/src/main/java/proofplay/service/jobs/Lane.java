package proofplay.service.jobs;

import java.util.Locale;

/** A queue with workers of its own, so that slow work never holds quick work up. */
public enum Lane {
    /** Replays, which a player or author waits for. */
    QUICK(8),
    /** Searches for a solution, which an author waits for. */
    SOLVER(1),
    /** Checks of art packs, which are large. */
    ART(1),
    /** What nobody waits for. */
    BACKGROUND(1);

    final int workers;

    Lane(int workers) {
        this.workers = workers;
    }

    String table() {
        return name().toLowerCase(Locale.ROOT) + "_job";
    }
}
