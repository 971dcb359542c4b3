package proofplay.service.jobs;

/** A queue with a table and workers of its own, so that slow work never holds quick work up. */
public enum JobQueue {
    /** Replays, which a player or author waits for. */
    QUICK("quick_job", 8),
    /** Searches for a solution, which an author waits for. */
    SOLVER("solver_job", 1),
    /** Checks of art packs, which are large. */
    ART("art_job", 1),
    /** Calls to outside addresses, which may be slow or down. */
    WEBHOOKS("webhook_job", 2),
    /** Upgrades and re-verification, which an admin waits for. */
    ADMIN("admin_job", 2),
    /** What nobody waits for. */
    BACKGROUND("background_job", 1);

    /** For db-scheduler's settings. */
    final String table;

    final int workers;

    JobQueue(String table, int workers) {
        this.table = table;
        this.workers = workers;
    }
}
