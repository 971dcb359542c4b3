package proofplay.service.webhooks;

import static proofplay.api.text.English.mark;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import proofplay.api.Json;
import proofplay.api.text.Language;
import proofplay.api.wire.site.SiteInfo;
import proofplay.api.wire.site.Webhook;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Addresses;
import proofplay.service.http.NetworkFault;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.TryLater;
import proofplay.service.settings.PublicAddress;
import proofplay.service.settings.Settings;

/** Sends one delivery, and decides whether and when to try it again. */
@Component
class Deliver implements Job {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** It follows no redirect. */
    private final Supplier<HttpClient> http = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build());

    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final NewsQueries news;
    private final Settings settings;
    private final PublicAddress address;
    private final Clock clock;
    private final InstalledGames games;

    Deliver(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            NewsQueries news,
            Settings settings,
            PublicAddress address,
            Clock clock,
            InstalledGames games) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.news = news;
        this.settings = settings;
        this.address = address;
        this.clock = clock;
        this.games = games;
    }

    @Override
    public String name() {
        return "deliver-webhook";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.WEBHOOKS;
    }

    @Override
    public void run(long id) {
        deliveries
                .waiting(id)
                .ifPresent(delivery ->
                        webhooks.findById(delivery.webhookId()).ifPresent(webhook -> deliver(delivery, webhook)));
    }

    private void deliver(DeliveryRepository.Waiting delivery, StoredWebhook webhook) {
        webhook.pause(clock.instant()).ifPresent(until -> {
            if (delivery.tries() == 0) {
                deliveries.note(delivery.id(), Webhook.Status.WAITING, 0, mark("The receiver has asked for a pause."));
            }
            throw new TryLater(until);
        });
        SiteInfo site = settings.current();
        News told = news.of(delivery, site.name()).orElse(null);
        if (told == null) {
            deliveries.note(delivery.id(), Webhook.Status.DROPPED, delivery.tries(), mark("It is not public."));
            return;
        }
        Object body = webhook.format() == Webhook.Format.JSON
                ? told
                : DiscordMessage.of(told, Language.preferred(site.language()), address, games::get);
        // A site that is restored from a backup gives out the same numbers again.
        String messageId =
                "delivery-" + delivery.id() + "-" + delivery.createdAt().toEpochMilli();
        Attempt attempt = send(webhook, messageId, Json.write(body));
        int tries = delivery.tries() + 1;
        Optional<Instant> next =
                attempt.nextTry(tries, clock.instant()).filter(later -> delivery.event() != Webhook.Event.TEST);
        attempt.asked(clock.instant()).ifPresent(until -> webhooks.pause(delivery.webhookId(), until));
        deliveries.note(
                delivery.id(),
                attempt.succeeded()
                        ? Webhook.Status.DELIVERED
                        : next.isPresent() ? Webhook.Status.WAITING : Webhook.Status.FAILED,
                tries,
                attempt.outcome());
        if (next.isPresent()) {
            throw new TryLater(next.get());
        }
    }

    /** The answer's body is never read, so that a webhook cannot show an admin what a private address holds. */
    private Attempt send(StoredWebhook webhook, String messageId, String body) {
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
            return new Attempt(
                    answer.statusCode(),
                    answer.headers().firstValue("Retry-After").orElse("").strip(),
                    "HTTP " + answer.statusCode());
        } catch (IOException e) {
            return new Attempt(0, "", mark("No answer: {0}", NetworkFault.of(e)));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new TryLater(clock.instant());
        }
    }
}
