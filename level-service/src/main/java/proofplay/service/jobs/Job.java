package proofplay.service.jobs;

/** Work on one stored row. It is tried until it returns normally, may run more than once, and may find its row gone. */
public interface Job {
    /** Stored with waiting jobs, so it never changes. */
    String name();

    default JobQueue queue() {
        return JobQueue.QUICK;
    }

    void run(long id);
}
