package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import proofplay.service.http.Refusal;

/**
 * Lets a few lists be made at once, in the order of asking. More would only evict each other from the processor's caches, and would take the
 * connections that writes need.
 */
final class Turnstile {
    private final Semaphore places;
    private final Duration patience;

    Turnstile(int places, Duration patience) {
        this.places = new Semaphore(places, true);
        this.patience = patience;
    }

    <T> T pass(Supplier<T> work) {
        if (!enter()) {
            throw new Refusal(SERVICE_UNAVAILABLE, "Too many are browsing at once. Try again shortly.").retryAfter(2);
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }

    private boolean enter() {
        try {
            return places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
