package proofplay.cli.tasks;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Runs a step at once and then every minute, for as long as the program runs. After a failure it waits longer. */
record PeriodicTask(String name, Step step) implements Runnable {
    private static final Duration PAUSE = Duration.ofMinutes(1);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(10);

    interface Step {
        void run() throws IOException;
    }

    /** On a thread of its own, so that a long backup does not keep a dead service from being started again. */
    void start() {
        Thread.ofPlatform().daemon().name(name).start(this);
    }

    @Override
    public void run() {
        while (true) {
            try {
                step.run();
                LockSupport.parkNanos(PAUSE.toNanos());
            } catch (IOException | RuntimeException e) {
                System.err.println(name + " failed, and will be tried again: " + e.getMessage());
                LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
            }
        }
    }
}
