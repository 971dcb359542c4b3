package proofplay.service.jobs;

/** Work on one stored row. It is tried until it returns normally, and may run more than once. */
public interface Job {
    /** Stored with waiting jobs, so it never changes. */
    String name();

    void run(long id);
}
