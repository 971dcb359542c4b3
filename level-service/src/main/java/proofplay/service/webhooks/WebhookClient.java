package proofplay.service.webhooks;

import static proofplay.api.text.English.mark;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import proofplay.service.http.Addresses;
import proofplay.service.http.NetworkFault;
import proofplay.service.jobs.TryLater;

/** Posts a signed message to a webhook's address. */
@Component
class WebhookClient {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** It follows no redirect. */
    private final Supplier<HttpClient> http = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build());

    private final Clock clock;

    WebhookClient(Clock clock) {
        this.clock = clock;
    }

    /** The answer's body is never read, so that a webhook cannot show an admin what a private address holds. */
    Attempt send(StoredWebhook webhook, String messageId, String body) {
        long seconds = clock.instant().getEpochSecond();
        try {
            if (Stream.of(InetAddress.getAllByName(webhook.target().getHost())).anyMatch(Addresses::isForbidden)) {
                return new Attempt(403, "", mark("Nothing is sent to a link-local or multicast address."));
            }
            HttpResponse<InputStream> answer = http.get()
                    .send(
                            HttpRequest.newBuilder(webhook.target())
                                    .timeout(PATIENCE)
                                    .headers(
                                            "Content-Type",
                                            "application/json",
                                            "User-Agent",
                                            "Proofplay",
                                            "webhook-id",
                                            messageId,
                                            "webhook-timestamp",
                                            String.valueOf(seconds),
                                            "webhook-signature",
                                            webhook.signature(messageId, seconds, body))
                                    .POST(HttpRequest.BodyPublishers.ofString(body))
                                    .build(),
                            HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            return new Attempt(answer.statusCode(), pauseIn(answer.headers()), "HTTP " + answer.statusCode());
        } catch (IOException e) {
            return new Attempt(0, "", mark("No answer: {0}", NetworkFault.of(e)));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new TryLater(clock.instant());
        }
    }

    /** Discord also says when its allowance is used up, before it has to refuse a message. */
    private static String pauseIn(HttpHeaders headers) {
        boolean usedUp = headers.allValues("X-RateLimit-Remaining").contains("0");
        return headers.firstValue("Retry-After")
                .or(() -> headers.firstValue("X-RateLimit-Reset-After").filter(seconds -> usedUp))
                .orElse("")
                .strip();
    }
}
