package proofplay.cli.solving;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import proofplay.solvers.Effort;

/** Solving on another thread, which tells standard error how it stands while it is waited for. */
final class Job<T> {
    private static final int SECONDS_BETWEEN_REPORTS = 2;

    private final String name;
    private final AtomicReference<String> stage = new AtomicReference<>("starting");
    private final Future<T> result;

    /** The time counts from when a thread takes the work up. */
    Job(String name, ExecutorService threads, Duration time, Function<Effort, T> work) {
        this.name = name;
        result = threads.submit(() -> work.apply(Effort.of(time).withProgress(stage::set)));
    }

    T await() throws InterruptedException, ExecutionException {
        for (int waited = SECONDS_BETWEEN_REPORTS; ; waited += SECONDS_BETWEEN_REPORTS) {
            try {
                return result.get(SECONDS_BETWEEN_REPORTS, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                System.err.println(name + ": " + waited + " s, " + stage.get());
            }
        }
    }
}
