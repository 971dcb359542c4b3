package proofplay.web.edge;

import com.vaadin.flow.server.VaadinService;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * level-service's readiness, as a part of the site's own {@code /readyz}, which is the one that a monitor can reach.
 * Anyone may ask for that, so an answer is kept for two seconds.
 */
@Component("levelServiceHealthIndicator")
public class LevelServiceHealth implements HealthIndicator {
    private static final Duration LIFE = Duration.ofSeconds(2);
    /** Longer than level-service waits for its database, so that its reason arrives. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private static final String NO_ANSWER = "The level service is not answering.";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final HttpRequest probe;
    private final ReentrantLock asking = new ReentrantLock();
    private volatile Report known = Report.failing(NO_ANSWER);
    private volatile long expiresAt = System.nanoTime();

    /** Each text is empty if there is nothing to say. */
    private record Report(String cause, String warning) {
        static Report failing(String cause) {
            return new Report(cause, "");
        }
    }

    LevelServiceHealth(Backend backend) {
        probe = HttpRequest.newBuilder(URI.create(backend.address() + "/readyz"))
                .timeout(PATIENCE)
                .build();
    }

    public static LevelServiceHealth ofThisSite() {
        return VaadinService.getCurrent().getInstantiator().getOrCreate(LevelServiceHealth.class);
    }

    @Override
    public Health health() {
        String cause = current().cause();
        return (cause.isEmpty() ? Health.up() : Health.outOfService().withDetail("cause", cause)).build();
    }

    /** For admins alone, in English. */
    public Optional<String> warning() {
        return Optional.of(current().warning()).filter(warning -> !warning.isEmpty());
    }

    void forget() {
        expiresAt = System.nanoTime();
    }

    /** While one request asks, the others take what was last known. */
    private Report current() {
        if (System.nanoTime() - expiresAt >= 0 && asking.tryLock()) {
            try {
                known = ask();
                expiresAt = System.nanoTime() + LIFE.toNanos();
            } finally {
                asking.unlock();
            }
        }
        return known;
    }

    private Report ask() {
        try {
            HttpResponse<byte[]> answer = http.send(probe, HttpResponse.BodyHandlers.ofByteArray());
            JsonNode storage = Json.MAPPER.readTree(answer.body()).at("/components/storage/details");
            return new Report(
                    answer.statusCode() == 200 ? "" : storage.path("cause").asString("The level service is not ready."),
                    storage.path("warning").asString(""));
        } catch (IOException | JacksonException e) {
            return Report.failing(NO_ANSWER);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return known;
        }
    }
}
