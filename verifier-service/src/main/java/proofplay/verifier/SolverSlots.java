package proofplay.verifier;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;
import proofplay.api.verifier.SolveRequest;
import proofplay.solvers.Effort;

/**
 * Lets a few solvers run and a few more wait, so that most of the server's threads and half of its heap are always
 * left for replays.
 */
@Component
class SolverSlots {
    private static final int MOST_SLOTS = 4;
    private static final int WAITING = 4;

    private final Semaphore admitted;
    private final Semaphore running;
    private final long memoryEach;
    private final Set<Effort> efforts = ConcurrentHashMap.newKeySet();
    private volatile boolean closing;

    SolverSlots(@Value("${proofplay.verifier.solvers:2}") int slots) {
        if (slots < 1 || slots > MOST_SLOTS) {
            throw new IllegalStateException(
                    "PROOFPLAY_VERIFIER_SOLVERS must be from 1 to " + MOST_SLOTS + "; for more, start more verifiers.");
        }
        admitted = new Semaphore(slots + WAITING);
        running = new Semaphore(slots, true);
        memoryEach = Runtime.getRuntime().maxMemory() / 2 / slots;
    }

    /** Runs work on this thread. Its seconds count from when it has a slot. */
    <T> T run(int seconds, Function<Effort, T> work) {
        Duration time = Duration.ofSeconds(Requests.within("seconds", seconds, 1, SolveRequest.MAX_SECONDS));
        if (!admitted.tryAcquire()) {
            throw unavailable("Every solver is busy.");
        }
        try {
            if (!running.tryAcquire(SolveRequest.QUEUE_SECONDS, TimeUnit.SECONDS)) {
                throw unavailable("Every solver is busy.");
            }
            return inSlot(Effort.of(time).withMemory(memoryEach), work);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("The verifier is stopping.");
        } finally {
            admitted.release();
        }
    }

    @EventListener(ContextClosedEvent.class)
    void close() {
        closing = true;
        efforts.forEach(Effort::cancel);
    }

    private <T> T inSlot(Effort effort, Function<Effort, T> work) {
        efforts.add(effort);
        try {
            if (closing) {
                effort.cancel();
            }
            T answer = work.apply(effort);
            // An answer cut short by a shutdown would be taken for a level that is too hard.
            if (closing) {
                throw unavailable("The verifier is stopping.");
            }
            return answer;
        } finally {
            efforts.remove(effort);
            running.release();
        }
    }

    private static ErrorResponseException unavailable(String detail) {
        HttpStatus status = HttpStatus.SERVICE_UNAVAILABLE;
        ErrorResponseException error =
                new ErrorResponseException(status, ProblemDetail.forStatusAndDetail(status, detail), null);
        error.getHeaders().set(HttpHeaders.RETRY_AFTER, "5");
        return error;
    }
}
