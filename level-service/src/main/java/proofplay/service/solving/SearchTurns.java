package proofplay.service.solving;

import static org.springframework.http.HttpStatus.TOO_MANY_REQUESTS;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ratelimits.ClientAddress;

/** Lets each member, and each visitor's address, have one hint or review in progress. */
@Component
class SearchTurns {
    /** Long enough for visitors behind one address to take quick hints together. */
    private static final int WAIT_SECONDS = 2;

    private final LoadingCache<String, Lock> locks =
            Caffeine.newBuilder().weakValues().build(caller -> new ReentrantLock(true));
    private final ClientAddress address;

    SearchTurns(ClientAddress address) {
        this.address = address;
    }

    <T> T inTurn(@Nullable Caller caller, Supplier<T> search) {
        Lock lock = locks.get(caller == null ? address.get() : "#" + caller.id());
        try {
            if (!lock.tryLock(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return search.get();
        } finally {
            lock.unlock();
        }
    }

    private static Refusal busy() {
        return new Refusal(
                        TOO_MANY_REQUESTS,
                        "The solver is still working on your last request. Try again when it has answered.")
                .retryAfter(5);
    }
}
