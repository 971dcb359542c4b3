package proofplay.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.api.verifier.Requester.Kind.BACKGROUND;
import static proofplay.api.verifier.Requester.Kind.INTERACTIVE;
import static proofplay.api.verifier.Requester.Kind.JOB;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.web.ErrorResponseException;
import proofplay.api.verifier.Requester;

@Timeout(60)
class FairSlotsTest {
    private final List<CompletableFuture<String>> ends = new ArrayList<>();

    private enum State {
        WAITING,
        RUNNING,
        REFUSED
    }

    /** Holds its slot until it is ended. */
    private final class Request {
        final CompletableFuture<State> started = new CompletableFuture<>();
        final CompletableFuture<String> end = new CompletableFuture<>();
        final Thread thread;

        Request(FairSlots slots, String caller, Requester.Kind kind) {
            ends.add(end);
            thread = Thread.ofPlatform().start(() -> {
                try {
                    slots.run(new Requester(caller, kind), () -> end.complete("preempted"), () -> {
                        started.complete(State.RUNNING);
                        return end.join();
                    });
                } catch (ErrorResponseException busy) {
                    started.complete(State.REFUSED);
                }
            });
            while (!started.isDone() && thread.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
        }

        State state() {
            return started.getNow(State.WAITING);
        }

        void finish() throws InterruptedException {
            end.complete("finished");
            thread.join();
        }
    }

    @AfterEach
    void finishAll() {
        ends.forEach(end -> end.complete("finished"));
    }

    @Test
    void aCallerWithSevenConnectionsHoldsOneSlotAndOthersAreServed() {
        FairSlots slots = slots(3);

        assertThat(Stream.generate(() -> new Request(slots, "visitor", INTERACTIVE).state())
                        .limit(7))
                .startsWith(State.RUNNING, State.WAITING, State.WAITING)
                .endsWith(State.REFUSED, State.REFUSED, State.REFUSED, State.REFUSED);
        assertThat(new Request(slots, "member", INTERACTIVE).state()).isEqualTo(State.RUNNING);
    }

    @Test
    void theLastSlotIsKeptForJobs() {
        FairSlots slots = slots(3);

        assertThat(Stream.of("a", "b", "c").map(caller -> new Request(slots, caller, INTERACTIVE).state()))
                .containsExactly(State.RUNNING, State.RUNNING, State.WAITING);
        Request par = new Request(slots, "site", BACKGROUND);
        Request another = new Request(slots, "d", INTERACTIVE);

        assertThat(List.of(par.state(), another.state())).containsExactly(State.RUNNING, State.WAITING);
        assertThat(par.end).isNotDone();
    }

    @Test
    void aCallerWhoWasJustServedGoesBehindThoseWhoCameLater() throws Exception {
        FairSlots slots = slots(1);
        Request first = new Request(slots, "visitor", INTERACTIVE);
        Request second = new Request(slots, "visitor", INTERACTIVE);
        Request member = new Request(slots, "member", INTERACTIVE);

        first.finish();

        assertThat(member.started.get()).isEqualTo(State.RUNNING);
        assertThat(second.state()).isEqualTo(State.WAITING);
    }

    @Test
    void workThatSomeoneWaitsForPreemptsBackgroundWorkAndGoesAheadOfIt() throws Exception {
        FairSlots slots = slots(1);
        Request running = new Request(slots, "site", BACKGROUND);
        Request queued = new Request(slots, "importer", BACKGROUND);
        assertThat(running.end).isNotDone();

        Request awaited = new Request(slots, "author", JOB);

        assertThat(running.end.get()).isEqualTo("preempted");
        assertThat(awaited.started.get()).isEqualTo(State.RUNNING);
        assertThat(queued.state()).isEqualTo(State.WAITING);
    }

    private static FairSlots slots(int count) {
        return new FairSlots(new FairSlots.Limits(count, 1, 8, 2, Duration.ofMinutes(2)), "Busy.");
    }
}
