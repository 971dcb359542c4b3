package proofplay.web.edge;

import static proofplay.view.Texts.tr;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import proofplay.api.client.ApiException;

/** Lets few requests at once fetch and read members' files, since reading the largest takes about 100 MiB for some seconds. */
public final class HeavyWork {
    private static final long HEAP_FOR_EACH = 256 << 20;
    private static final int WAIT_SECONDS = 10;
    private static final Semaphore PLACES =
            new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH), /* fair= */ true);
    private static final ThreadLocal<Boolean> WITHIN = ThreadLocal.withInitial(() -> false);

    private HeavyWork() {}

    /** Throws {@link ApiException} with 503 if its turn does not come in time. */
    public static <T> T run(Supplier<T> work) {
        if (WITHIN.get()) {
            return work.get();
        }
        awaitTurn();
        WITHIN.set(true);
        try {
            return work.get();
        } finally {
            WITHIN.remove();
            PLACES.release();
        }
    }

    private static void awaitTurn() {
        try {
            if (PLACES.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new ApiException.Refused(
                Refusals.problem(HttpStatus.SERVICE_UNAVAILABLE, tr("The site is busy. Try again shortly.")));
    }
}
