package proofplay.api.client;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Tells a site that the caller is importing levels, until it is closed. The site then announces them together. It renews itself. */
public final class ImportLease implements AutoCloseable {
    /** How long a lease lasts without renewal, so that an import that is cut short is announced too. */
    public static final Duration LIFE = Duration.ofMinutes(3);

    private final Transport transport;
    private final ScheduledExecutorService renewals = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().factory());

    @SuppressWarnings("FutureReturnValueIgnored")
    ImportLease(Transport transport) {
        this.transport = transport;
        tell("PUT");
        long seconds = LIFE.toSeconds() / 3;
        renewals.scheduleWithFixedDelay(() -> tell("PUT"), seconds, seconds, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        renewals.close();
        tell("DELETE");
    }

    private void tell(String method) {
        try {
            transport.send(method, Route.of("me", "import"), null);
        } catch (ApiException theImportWorksWithoutIt) {
            return;
        }
    }
}
