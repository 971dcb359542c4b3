package proofplay.service.jobs;
/** Work on one stored row. It is tried until it returns normally, may run more than once, and may find its row gone. */
public interface Job {
    /** Stored with waiting jobs, so it never changes. */
    String name();

    /** Slow jobs have a queue and workers of their own, so they never hold quick ones up. */
    default boolean isSlow() {
        return false;
    }

    void run(long id);
}
