package proofplay.verifier;

import static proofplay.api.verifier.Requester.Kind.BACKGROUND;
import static proofplay.api.verifier.Requester.Kind.INTERACTIVE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;
import proofplay.api.verifier.Requester;

/**
 * A semaphore that serves its callers round-robin. Interactive requests never hold the last slot, which is kept for jobs. Background work runs only
 * while nothing else can, and is preempted when something else needs its slot.
 */
final class FairSlots {
    /**
     * The bounds of one pool.
     *
     * @param slotsEach how many slots one caller may hold
     * @param waiting how many requests of each kind may wait
     * @param waitingEach how many of those may be one caller's
     * @param timeout how long each may wait
     */
    record Limits(int slots, int slotsEach, int waiting, int waitingEach, Duration timeout) {}

    private static final class Ticket {
        final Requester requester;
        final Runnable preempt;
        boolean preempted;

        Ticket(Requester requester, Runnable preempt) {
            this.requester = requester;
            this.preempt = preempt;
        }

        boolean is(Requester.Kind kind) {
            return requester.kind() == kind;
        }

        boolean sharesCaller(Ticket other) {
            return requester.caller().equals(other.requester.caller());
        }
    }

    private final Limits limits;
    private final String busy;
    private final List<Ticket> running = new ArrayList<>();
    private final List<Ticket> waiting = new ArrayList<>();

    /** {@code busy} is the reason that a refusal gives. */
    FairSlots(Limits limits, String busy) {
        this.limits = limits;
        this.busy = busy;
    }

    /** Runs work on this thread, or refuses with 503. {@code preempt} asks background work to end early, and must not block. */
    <T> T run(Requester requester, Runnable preempt, Supplier<T> work) {
        Ticket ticket = new Ticket(requester, preempt);
        acquire(ticket);
        try {
            return work.get();
        } finally {
            release(ticket);
        }
    }

    static ErrorResponseException unavailable(String detail) {
        HttpStatus status = HttpStatus.SERVICE_UNAVAILABLE;
        ErrorResponseException error =
                new ErrorResponseException(status, ProblemDetail.forStatusAndDetail(status, detail), null);
        error.getHeaders().set(HttpHeaders.RETRY_AFTER, "5");
        return error;
    }

    private synchronized void acquire(Ticket ticket) {
        waiting.add(ticket);
        try {
            dispatch();
            Predicate<Ticket> sameKind = other -> other.is(ticket.requester.kind());
            boolean tooMany = count(waiting, sameKind) > limits.waiting()
                    || count(waiting, sameKind.and(ticket::sharesCaller)) > limits.waitingEach();
            long end = System.nanoTime() + limits.timeout().toNanos();
            while (!running.contains(ticket)) {
                long left = end - System.nanoTime();
                if (tooMany || left <= 0) {
                    throw unavailable(busy);
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            waiting.remove(ticket);
            release(ticket);
            throw unavailable("The verifier is stopping.");
        } finally {
            waiting.remove(ticket);
        }
    }

    /** A caller that has just been served goes to the back of the queue. */
    private synchronized void release(Ticket ticket) {
        running.remove(ticket);
        waiting.sort(Comparator.comparing(ticket::sharesCaller));
        dispatch();
    }

    private void dispatch() {
        for (Optional<Ticket> next = next(); next.isPresent(); next = next()) {
            if (running.size() == limits.slots()) {
                if (!next.get().is(BACKGROUND)) {
                    preemptOne();
                }
                return;
            }
            waiting.remove(next.get());
            running.add(next.get());
            notifyAll();
        }
    }

    /** Of those that may run, the first whose caller holds the fewest slots. */
    private Optional<Ticket> next() {
        boolean interactiveIsFull = count(running, held -> held.is(INTERACTIVE)) >= Math.max(1, limits.slots() - 1);
        return waiting.stream()
                .filter(ticket -> held(ticket) < limits.slotsEach() && !(interactiveIsFull && ticket.is(INTERACTIVE)))
                .min(Comparator.comparing((Ticket ticket) -> ticket.is(BACKGROUND))
                        .thenComparingLong(this::held));
    }

    private void preemptOne() {
        if (running.stream().noneMatch(held -> held.preempted)) {
            running.reversed().stream()
                    .filter(held -> held.is(BACKGROUND))
                    .findFirst()
                    .ifPresent(held -> {
                        held.preempted = true;
                        held.preempt.run();
                    });
        }
    }

    private long held(Ticket ticket) {
        return count(running, ticket::sharesCaller);
    }

    private static long count(List<Ticket> tickets, Predicate<Ticket> test) {
        return tickets.stream().filter(test).count();
    }
}
