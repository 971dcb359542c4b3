package proofplay.solvers;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * What one piece of solving may take, and its line to the caller. The clock starts when the effort is made. A solver
 * asks {@link #isSpent()} often, and sizes what it builds by {@link #memoryBytes()}.
 */
public final class Effort {
    public static final long STANDARD_MEMORY = 256L << 20;

    private final long deadline;
    private final long memoryBytes;
    private final Consumer<String> listener;
    private final AtomicBoolean cancelled;

    private Effort(long deadline, long memoryBytes, Consumer<String> listener, AtomicBoolean cancelled) {
        this.deadline = deadline;
        this.memoryBytes = memoryBytes;
        this.listener = listener;
        this.cancelled = cancelled;
    }

    /** This much time from now, with {@link #STANDARD_MEMORY}. */
    public static Effort of(Duration time) {
        return new Effort(System.nanoTime() + time.toNanos(), STANDARD_MEMORY, words -> {}, new AtomicBoolean());
    }

    public Effort withMemory(long bytes) {
        return new Effort(deadline, bytes, listener, cancelled);
    }

    /** The listener gets a short phrase for people at each stage, on the solving thread. */
    public Effort withProgress(Consumer<String> listener) {
        return new Effort(deadline, memoryBytes, listener, cancelled);
    }

    /** A fraction, from 0 to 1, of the time that is left. It is cancelled together with this effort. */
    public Effort share(double fraction) {
        long end = System.nanoTime() + (long) (remaining().toNanos() * fraction);
        return new Effort(end, memoryBytes, listener, cancelled);
    }

    /** Asks the solver to stop and answer with what it has. Any thread may call this. */
    public void cancel() {
        cancelled.set(true);
    }

    /** Whether time is up, the effort was cancelled, or the calling thread was interrupted. */
    public boolean isSpent() {
        return cancelled.get()
                || System.nanoTime() - deadline >= 0
                || Thread.currentThread().isInterrupted();
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    public long memoryBytes() {
        return memoryBytes;
    }

    public void progress(String words) {
        listener.accept(words);
    }
}
