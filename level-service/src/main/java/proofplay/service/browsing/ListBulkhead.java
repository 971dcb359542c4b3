package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import io.github.resilience4j.bulkhead.Bulkhead;
import io.github.resilience4j.bulkhead.BulkheadConfig;
import io.github.resilience4j.bulkhead.BulkheadFullException;
import java.time.Duration;
import java.util.function.Supplier;
import proofplay.service.http.Refusal;

/**
 * Lets a few lists be made at once, in the order of asking. More would only evict each other from the processor's caches, and would take the
 * connections that writes need.
 */
final class ListBulkhead {
    private final Bulkhead bulkhead;

    ListBulkhead(String name, int places, Duration longestWait) {
        bulkhead = Bulkhead.of(
                name,
                BulkheadConfig.custom()
                        .maxConcurrentCalls(places)
                        .maxWaitDuration(longestWait)
                        .build());
    }

    <T> T run(Supplier<T> work) {
        try {
            return bulkhead.executeSupplier(work);
        } catch (BulkheadFullException full) {
            throw new Refusal(SERVICE_UNAVAILABLE, "Too many are browsing at once. Try again shortly.").retryAfter(2);
        }
    }
}
