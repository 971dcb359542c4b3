package proofplay.service.webhooks;

import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.api.text.Language;
import proofplay.api.wire.site.SiteInfo;
import proofplay.api.wire.site.Webhook;
import proofplay.service.accounts.Accounts;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.TryLater;
import proofplay.service.settings.PublicAddress;
import proofplay.service.settings.Settings;

/** Sends one delivery, and decides whether and when to try it again. */
@Component
class Deliver implements Job {
    /** How soon a batch that is still open is looked at again. */
    private static final Duration BATCH_POLL = Duration.ofSeconds(3);

    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final BatchRepository batches;
    private final WebhookClient client;
    private final DeliveryFailures failures;
    private final NewsQueries news;
    private final Accounts accounts;
    private final Settings settings;
    private final PublicAddress address;
    private final Clock clock;
    private final InstalledGames games;

    Deliver(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            BatchRepository batches,
            WebhookClient client,
            DeliveryFailures failures,
            NewsQueries news,
            Accounts accounts,
            Settings settings,
            PublicAddress address,
            Clock clock,
            InstalledGames games) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.batches = batches;
        this.client = client;
        this.failures = failures;
        this.news = news;
        this.accounts = accounts;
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
        deliveries.waiting(id).ifPresent(delivery -> {
            AccountId importer = delivery.batchAuthor();
            if (importer != null && (accounts.holdsImportLease(importer) || !batches.closeIfDue(id))) {
                throw new TryLater(clock.instant().plus(BATCH_POLL));
            }
            webhooks.findById(delivery.webhookId()).ifPresent(webhook -> deliver(delivery, webhook));
        });
    }

    private void deliver(DeliveryRepository.Waiting delivery, StoredWebhook webhook) {
        boolean isTest = delivery.event() == Webhook.Event.TEST;
        if (!isTest && !webhook.takes(delivery.event())) {
            deliveries.note(
                    delivery.id(),
                    Webhook.Status.DROPPED,
                    delivery.tries(),
                    mark("The webhook no longer takes this event."));
            return;
        }
        SiteInfo site = settings.current();
        News told = news.of(delivery, site.name()).orElse(null);
        if (told == null) {
            deliveries.note(delivery.id(), Webhook.Status.DROPPED, delivery.tries(), mark("It is not public."));
            return;
        }
        if (!isTest && !webhook.isOn()) {
            deliveries.note(delivery.id(), Webhook.Status.FAILED, delivery.tries(), mark("The webhook was off."));
            return;
        }
        webhook.pause(clock.instant()).ifPresent(until -> {
            if (delivery.tries() == 0) {
                deliveries.note(delivery.id(), Webhook.Status.WAITING, 0, mark("The receiver has asked for a pause."));
            }
            throw new TryLater(until);
        });
        Object body = webhook.format() == Webhook.Format.JSON
                ? told
                : DiscordMessage.of(told, Language.preferred(site.language()), address, games::get);
        conclude(delivery, webhook, client.send(webhook, delivery.messageId(), Json.write(body)));
    }

    private void conclude(DeliveryRepository.Waiting delivery, StoredWebhook webhook, Attempt attempt) {
        int tries = delivery.tries() + 1;
        Optional<Instant> next =
                attempt.nextTry(tries, clock.instant()).filter(later -> delivery.event() != Webhook.Event.TEST);
        attempt.asked(clock.instant()).ifPresent(until -> webhooks.pause(webhook.id(), webhook.address(), until));
        if (attempt.succeeded()) {
            deliveries.note(delivery.id(), Webhook.Status.DELIVERED, tries, attempt.outcome());
        } else if (next.isEmpty()) {
            failures.record(delivery, webhook, attempt);
        } else {
            deliveries.note(delivery.id(), Webhook.Status.WAITING, tries, attempt.outcome());
            throw new TryLater(next.get());
        }
    }
}
