package proofplay.verifier;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.Requester;
import proofplay.api.verifier.SolveRequest;
import proofplay.solvers.Effort;

/**
 * Lets a few solvers run and a few more wait, so that most of the server's threads and half of its heap are always
 * left for replays.
 */
@Component
class SolverSlots {
    private static final int MOST_SLOTS = 4;
    private static final int WAITING = 8;
    private static final int WAITING_EACH = 2;
    private static final String STOPPING = "The verifier is stopping.";

    private final FairSlots slots;
    private final long memoryEach;

    private final Set<Search> searches = ConcurrentHashMap.newKeySet();
    private volatile boolean closing;

    SolverSlots(@Value("${proofplay.verifier.solvers:3}") int count) {
        if (count < 1 || count > MOST_SLOTS) {
            throw new IllegalStateException(
                    "PROOFPLAY_VERIFIER_SOLVERS must be from 1 to " + MOST_SLOTS + "; for more, start more verifiers.");
        }
        slots = new FairSlots(
                new FairSlots.Limits(count, 1, WAITING, WAITING_EACH, Duration.ofSeconds(SolveRequest.QUEUE_SECONDS)),
                "Every solver is busy.");
        memoryEach = Runtime.getRuntime().maxMemory() / 2 / count;
    }

    /** Runs work on this thread. Its seconds count from when it has a slot. */
    <T> T run(Requester requester, int seconds, Function<Effort, T> work) {
        Duration time = Duration.ofSeconds(Requests.within("seconds", seconds, 1, SolveRequest.MAX_SECONDS));
        // A member's job takes longer than a hint may wait, so it does not count as their one search.
        Requester searcher = new Requester(requester.kind() + " " + requester.caller(), requester.kind());
        Search search = new Search();
        searches.add(search);
        try {
            if (closing) {
                search.stop(STOPPING);
            }
            return slots.run(
                    searcher,
                    () -> search.stop("The solver was needed for work that someone waits for."),
                    () -> search.run(Effort.of(time).withMemory(memoryEach), work));
        } finally {
            searches.remove(search);
        }
    }

    @EventListener(ContextClosedEvent.class)
    void close() {
        closing = true;
        searches.forEach(search -> search.stop(STOPPING));
    }

    /** One request's work, which another thread may stop before or after it has begun. */
    private static final class Search {
        private final CompletableFuture<String> stopped = new CompletableFuture<>();

        void stop(String reason) {
            stopped.complete(reason);
        }

        <T> T run(Effort effort, Function<Effort, T> work) {
            CompletableFuture<Void> unused = stopped.thenRun(effort::cancel);
            T answer = work.apply(effort);
            // An answer that was cut short would be taken for a level that is too hard.
            if (stopped.isDone()) {
                throw FairSlots.unavailable(stopped.join());
            }
            return answer;
        }
    }
}
