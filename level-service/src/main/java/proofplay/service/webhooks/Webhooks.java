package proofplay.service.webhooks;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Page;
import proofplay.api.wire.site.Webhook;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TypedId;
import proofplay.service.jobs.Jobs;
import proofplay.service.moderation.CaseOpened;
import proofplay.service.publishing.LevelImported;
import proofplay.service.publishing.LevelListed;
import proofplay.service.publishing.LevelPicked;
import proofplay.service.runs.RecordSet;
import proofplay.service.storage.AdvisoryLocks;

/** Keeps the webhooks, and queues a delivery for each event within the transaction that causes it. */
@Service
@Transactional
public class Webhooks {
    private static final int MOST = 20;

    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final BatchRepository batches;
    private final Deliver deliver;
    private final Jobs jobs;
    private final AdvisoryLocks locks;

    Webhooks(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            BatchRepository batches,
            Deliver deliver,
            Jobs jobs,
            AdvisoryLocks locks) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.batches = batches;
        this.deliver = deliver;
        this.jobs = jobs;
        this.locks = locks;
    }

    public List<Webhook> all() {
        Map<Long, Integer> failed = deliveries.countsOfFailed();
        return webhooks.findAllByOrderById().stream()
                .map(webhook -> webhook.describe(failed.getOrDefault(webhook.id(), 0)))
                .toList();
    }

    /** Gives the one that is there already, if it sends the same messages to the same address. Only a new one goes to {@code added}. */
    public Webhook add(Webhook given, Consumer<Webhook> added) {
        StoredWebhook webhook = new StoredWebhook(given);
        locks.lock("webhooks");
        List<StoredWebhook> all = webhooks.findAllByOrderById();
        for (StoredWebhook other : all) {
            if (other.sendsTheSameAs(webhook)) {
                return other.describe(deliveries.countsOfFailed().getOrDefault(other.id(), 0));
            }
        }
        if (all.size() >= MOST) {
            throw new Refusal(CONFLICT, "A site has at most {0} webhooks.", MOST);
        }
        Webhook made = webhooks.save(webhook).describe(0);
        added.accept(made);
        return made;
    }

    /** Says whether that changed anything. */
    public boolean change(long id, Webhook given) {
        return require(id).change(given);
    }

    /** Says whether that changed anything. */
    public boolean setState(long id, Webhook.StateChange given) {
        return require(id).setState(Input.present("state", given.state()));
    }

    /** Sends one failed message again, or without a {@code delivery}, as many as a queue holds. */
    public void redeliver(long id, @Nullable Long delivery) {
        if (!require(id).isOn()) {
            throw new Refusal(CONFLICT, "This webhook is off. Resume it first.");
        }
        List<Long> copies = delivery == null
                ? deliveries.addRedeliveries(id, 0, Long.MAX_VALUE)
                : deliveries.addRedeliveries(id, delivery, delivery);
        if (delivery != null && copies.isEmpty() && !deliveries.wasRedelivered(id, delivery)) {
            throw new Refusal(NOT_FOUND, "This webhook has no failed message with this id.");
        }
        send(copies);
    }

    public void remove(long id) {
        webhooks.delete(require(id));
    }

    public void test(long id) {
        require(id);
        jobs.add(deliver, deliveries.addTest(id), AccountId.NOBODY);
    }

    public Page<Webhook.Delivery> log(long id, Paging paging) {
        require(id);
        return paging.page(deliveries.newest(id, paging.before(), paging.rows()), Webhook.Delivery::id);
    }

    @EventListener
    void listed(LevelListed event) {
        queue(Webhook.Event.LEVEL, event.level(), "");
    }

    @EventListener
    void imported(LevelImported event) {
        send(batches.join(event.level(), event.author(), event.quiet()));
    }

    @EventListener
    void picked(LevelPicked event) {
        queue(Webhook.Event.PICK, event.level(), "");
    }

    @EventListener
    void recordSet(RecordSet event) {
        queue(Webhook.Event.RECORD, event.run(), String.join(" ", event.metrics()));
    }

    @EventListener
    void opened(CaseOpened event) {
        queue(Webhook.Event.CASE, event.id(), event.kind().word() + " " + event.reason());
    }

    private void queue(Webhook.Event event, TypedId subject, String detail) {
        send(deliveries.addForAll(event, subject.value().toString(), detail));
    }

    private void send(List<Long> ids) {
        if (!ids.isEmpty()) {
            jobs.addAll(deliver, ids.stream().mapToLong(Long::longValue).toArray(), AccountId.NOBODY);
        }
    }

    private StoredWebhook require(long id) {
        return webhooks.findById(id).orElseThrow(() -> new Refusal(NOT_FOUND, "There is no webhook with this id."));
    }
}
