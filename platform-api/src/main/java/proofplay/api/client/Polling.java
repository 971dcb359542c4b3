package proofplay.api.client;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for something that the server does in its own time. */
public final class Polling {
    private static final long LONGEST_PAUSE = Duration.ofMillis(500).toNanos();

    private Polling() {}

    /** Asks again, less and less often, until the answer is final or patience runs out. Returns the last answer. */
    public static <T> T until(Supplier<T> ask, Predicate<T> isFinal, Duration patience) {
        long start = System.nanoTime();
        T answer = ask.get();
        while (!isFinal.test(answer) && System.nanoTime() - start < patience.toNanos()) {
            LockSupport.parkNanos(Math.clamp((System.nanoTime() - start) / 8, 10_000_000, LONGEST_PAUSE));
            answer = ask.get();
        }
        return answer;
    }
}
