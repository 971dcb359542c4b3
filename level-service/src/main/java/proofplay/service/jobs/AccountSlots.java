package proofplay.service.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Lets an account occupy only a few of a queue's workers, so that its slow jobs always leave some for others. */
final class AccountSlots {
    private static final int AT_ONCE = 2;

    private record Key(JobQueue queue, long account) {}

    private final Map<Key, Integer> running = new HashMap<>();

    /** Runs the work, or says false if the account has had no slot free for a second. */
    boolean run(JobQueue queue, long account, Runnable work) {
        Key key = new Key(queue, account);
        if (!enter(key)) {
            return false;
        }
        try {
            work.run();
            return true;
        } finally {
            leave(key);
        }
    }

    private synchronized boolean enter(Key key) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
        try {
            while (running.getOrDefault(key, 0) >= AT_ONCE) {
                long left = end - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        running.merge(key, 1, Integer::sum);
        return true;
    }

    private synchronized void leave(Key key) {
        running.computeIfPresent(key, (same, count) -> count == 1 ? null : count - 1);
        notifyAll();
    }
}
