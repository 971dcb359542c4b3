package proofplay.service.jobs;

/** Work that one replica does every few minutes. */
public interface RecurringJob {
    /** Stored with its schedule, so it never changes. */
    String name();

    void run();
}
