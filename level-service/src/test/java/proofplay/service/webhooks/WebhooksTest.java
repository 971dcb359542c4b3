package proofplay.service.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.Json;
import proofplay.api.client.ImportLease;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SiteCalls;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.api.wire.site.Webhook;
import proofplay.api.wire.site.Webhook.Event;
import proofplay.service.TableReads;
import proofplay.service.TestSite;
import proofplay.service.http.Paging;
import proofplay.service.jobs.Jobs;
import proofplay.service.jobs.TryLater;
import proofplay.testing.Receiver;
import proofplay.testing.Samples;
import tools.jackson.databind.JsonNode;

class WebhooksTest {
    private final TestSite site = TestSite.shared();
    private final SiteCalls admin = site.admin().site();
    private final ProofplayClient author = site.member();
    private final Queue<Receiver.Reply> script = new ConcurrentLinkedQueue<>();
    private final Receiver receiver =
            new Receiver(request -> Objects.requireNonNullElse(script.poll(), Receiver.Reply.of(200)));

    WebhooksTest() throws IOException {}

    @AfterEach
    void removeThem() {
        admin.webhooks().items().forEach(webhook -> admin.removeWebhook(webhook.id()));
        receiver.close();
    }

    @Test
    void eachEventIsToldOnceAsSignedJson() throws Exception {
        Webhook webhook = add(Webhook.Format.JSON, true, Event.LEVEL, Event.RECORD, Event.PICK, Event.CASE);
        String id = publish(author, level("Told"));
        Subject subject = new Subject(Subject.Kind.LEVEL, id);
        Samples.revise(author, id, level("Told"));
        Stream.of(site.member(), site.member()).forEach(player -> {
            player.awaitVerdict(player.submitRun(id, 2, Samples.solution(SOLUTION)), PATIENCE);
            player.moderation().report(Report.of(subject, ReportReason.SPAM, "A reporter's own words"));
        });
        site.admin().moderation().act(Order.of(Measure.PICK, subject, "Good"));

        assertThat(settled(webhook))
                .extracting(Webhook.Delivery::event)
                .containsExactly(Event.PICK, Event.CASE, Event.RECORD, Event.LEVEL);
        assertThat(receiver.requests())
                .map(Receiver.Request::body)
                .noneMatch(body -> body.contains("own words"))
                .anyMatch(body -> body.contains("\"url\":\"http://localhost/levels/" + id)
                        && body.contains("\"records\":[\"moves\",\"links\",\"ticks\"]"));
        Receiver.Request first = receiver.requests().getFirst();
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(webhook.secret().replace("whsec_", "")), "HmacSHA256"));
        String signed = String.join(
                ".",
                first.headers().getFirst("webhook-id"),
                first.headers().getFirst("webhook-timestamp"),
                first.body());
        assertThat(first.headers().getFirst("webhook-signature"))
                .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
    }

    @Test
    void discordGetsMembersTextAsTextAndMayMentionNobody() {
        Webhook webhook = add(Webhook.Format.DISCORD, false, Event.LEVEL);

        publish(author, level("@everyone **x**") + "description: '<@&1> [a](https://b.example)'");

        settled(webhook);
        JsonNode message = Json.MAPPER.readTree(receiver.requests().getFirst().body());
        assertThat(receiver.requests().getFirst().address().getQuery()).isEqualTo("thread_id=7&wait=true");
        assertThat(Stream.of("/content", "/embeds/0/title", "/embeds/0/description")
                        .map(part -> message.at(part).asString()))
                .containsExactly(
                        "New level", "\\@everyone \\*\\*x\\*\\*", "\\<\\@&1\\> \\[a\\]\\(https\\:\\/\\/b.example\\)");
        assertThat(message.get("allowed_mentions")).hasToString("{\"parse\":[]}");
    }

    @Test
    void nothingUnlistedIsSentEvenIfItWasListedWhenItsTurnBegan() throws Exception {
        assertThat(status(() -> add(Webhook.Format.DISCORD, false, Event.CASE))).isEqualTo(422);
        Webhook webhook = add(Webhook.Format.JSON, false, Event.LEVEL, Event.RECORD, Event.PICK);
        site.execute("update webhook set paused_until = now() + interval '1 hour'");
        String unlisted = publish(author, level("Secret"), new LevelSettings(Audience.UNLISTED, null, null));
        play(site.member(), unlisted, SOLUTION);
        site.admin()
                .moderation()
                .act(Order.of(Measure.HIDE, new Subject(Subject.Kind.LEVEL, publish(author, level("Hidden"))), "Spam"));

        site.execute("update webhook set paused_until = null");

        assertThat(Polling.until(
                        () -> hurried(webhook),
                        log -> log.stream().noneMatch(each -> each.status() == Webhook.Status.WAITING),
                        PATIENCE))
                .hasSize(2)
                .allMatch(each -> each.status() == Webhook.Status.DROPPED);
        assertThat(receiver.requests()).isEmpty();
    }

    @Test
    void aReceiverThatAsksForAPauseGetsItAndThenTheSameMessage() {
        Webhook webhook = add(Webhook.Format.JSON, false, Event.LEVEL);
        script.add(Receiver.Reply.of(429, "Retry-After", "1"));

        publish(author, level("Patient"));

        assertThat(settled(webhook))
                .singleElement()
                .extracting(Webhook.Delivery::status, Webhook.Delivery::tries)
                .containsExactly(Webhook.Status.DELIVERED, 2);
        List<Receiver.Request> tries = receiver.requests();
        assertThat(tries.get(0).headers().getFirst("webhook-id"))
                .endsWith("-" + settled(webhook).getFirst().createdAt().toEpochMilli());
        assertThat(tries.get(1).at()).isAfter(tries.get(0).at().plusSeconds(1));
        assertThat(tries)
                .map(each -> each.headers().getFirst("webhook-id") + each.body())
                .containsOnly(tries.get(0).headers().getFirst("webhook-id")
                        + tries.get(0).body());
    }

    @Test
    void aTestIsTriedOnceAndFollowsNoRedirect() {
        Webhook webhook = add(Webhook.Format.JSON, false, Event.PICK);
        script.addAll(List.of(Receiver.Reply.of(307, "Location", "/elsewhere"), Receiver.Reply.of(500)));

        admin.testWebhook(webhook.id());
        admin.testWebhook(webhook.id());

        assertThat(settled(webhook))
                .map(each -> each.status() + " " + each.outcome())
                .containsExactlyInAnyOrder("FAILED HTTP 307", "FAILED HTTP 500");
        assertThat(receiver.requests()).hasSize(2);
    }

    @Test
    void anImportGivesOneMessageAndItsFollowersOneNotice() throws Exception {
        Webhook json = add(Webhook.Format.JSON, false, Event.LEVEL);
        Webhook discord = add(Webhook.Format.DISCORD, false, Event.LEVEL);
        ProofplayClient follower = site.member();
        follower.community().follow(author.me().username(), true);
        ImportLease lease = author.account().beginImport();
        List<String> ids = together(i -> publish(author, level("Imported " + i)));
        site.execute("update webhook_delivery set held_until = now() where held_until is not null");
        long batch = hurried(json).getFirst().id();
        assertThatThrownBy(() -> site.bean(Deliver.class).run(batch))
                .as("while the lease lasts")
                .isInstanceOf(TryLater.class);
        lease.close();

        assertThat(Stream.of(json, discord))
                .allSatisfy(webhook -> assertThat(settled(webhook))
                        .extracting(Webhook.Delivery::status, Webhook.Delivery::levels)
                        .containsExactly(tuple(Webhook.Status.DELIVERED, ids.size())));
        assertThat(receiver.requests())
                .map(Receiver.Request::body)
                .hasSize(2)
                .anySatisfy(
                        body -> assertThat(body).contains("\"type\":\"import\"").contains(ids))
                .anySatisfy(body -> assertThat(body).contains("Levels imported: " + ids.size()));
        assertThat(follower.community().notifications(null).items()).hasSize(1);
    }

    @Test
    void aBurstOfLevelsIsGatheredEvenIfNobodySaysItIsAnImport() {
        Webhook webhook = add(Webhook.Format.JSON, false, Event.LEVEL);
        IntStream.range(0, 13).forEach(i -> publish(author, level("Burst " + i)));

        assertThat(admin.deliveries(webhook.id(), null).items())
                .hasSize(11)
                .first()
                .extracting(Webhook.Delivery::levels)
                .isEqualTo(3);
    }

    @Test
    void aFullQueueLogsWhatItCannotTakeAndKeepsNoOtherEventOut() throws Exception {
        Webhook webhook = add(Webhook.Format.JSON, false, Event.LEVEL, Event.RECORD);
        site.execute(
                "insert into webhook_delivery (webhook_id, event, subject, detail) select %d, 'record', '0', '' from generate_series(1, 1000)"
                        .formatted(webhook.id()));
        play(site.member(), publish(author, level("Crowded")), SOLUTION);

        assertThat(Polling.until(
                        () -> admin.deliveries(webhook.id(), null).items().subList(0, 2),
                        log -> log.getLast().tries() > 0,
                        PATIENCE))
                .map(each -> each.status() + " " + each.outcome())
                .containsExactly("FAILED 1000 such messages were waiting, which is the limit.", "DELIVERED HTTP 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api", "/api/v6", "/api/v10"})
    void discordIsCalledAtVersionTenWhateverAddressIsStored(String start) {
        Webhook webhook = admin.addWebhook(to(start + "/webhooks/1/token?thread_id=7", Webhook.Format.DISCORD));
        admin.testWebhook(webhook.id());
        settled(webhook);

        assertThat(receiver.requests().getFirst().address())
                .hasToString("/api/v10/webhooks/1/token?thread_id=7&wait=true");
    }

    @ParameterizedTest
    @ValueSource(ints = {404, 410})
    void aDeadAddressTurnsAWebhookOffUntilItIsEditedAndWhatFailedIsSentAgainOnce(int status) {
        Webhook webhook = admin.addWebhook(to("/old", Webhook.Format.JSON));
        script.add(Receiver.Reply.of(status));
        publish(author, level("First"));
        long first = settled(webhook).getFirst().id();
        publish(author, level("Second"));

        assertThat(settled(webhook))
                .map(each -> each.status() + " " + each.outcome())
                .containsExactly("FAILED The webhook was off.", "FAILED HTTP " + status);
        assertThat(admin.webhooks().items())
                .extracting(Webhook::state, Webhook::failed)
                .containsExactly(tuple(Webhook.State.GONE, 2));
        assertThat(site.admin().community().notifications(null).items())
                .filteredOn(notice -> notice.message().contains("#" + webhook.id() + " is turned off"))
                .hasSize(1);
        assertThat(status(() -> admin.redeliver(webhook.id(), first))).isEqualTo(409);

        admin.changeWebhook(webhook.id(), to("/new", Webhook.Format.JSON));
        together(i -> status(() -> admin.redeliver(webhook.id(), first)));
        settled(webhook);
        admin.redeliver(webhook.id(), null);
        admin.redeliver(webhook.id(), first);
        settled(webhook);

        List<Receiver.Request> sent = receiver.requests();
        assertThat(sent).map(each -> each.address().getPath()).containsExactly("/old", "/new", "/new");
        assertThat(sent.get(1).headers().getFirst("webhook-id") + sent.get(1).body())
                .isEqualTo(sent.get(0).headers().getFirst("webhook-id")
                        + sent.get(0).body());
        assertThat(admin.webhooks().items())
                .extracting(Webhook::state, Webhook::failed, Webhook::secret)
                .containsExactly(tuple(Webhook.State.ON, 0, webhook.secret()));
    }

    @Test
    void aRestoredWebhookSendsNothingUntilItIsResumedAndThenItsImportCanFollow() throws Exception {
        Webhook webhook = add(Webhook.Format.JSON, false, Event.LEVEL);
        site.execute("update webhook set state = 'restored'");
        ImportLease lease = author.account().beginImport();
        List<String> ids = List.of(publish(author, level("One")), publish(author, level("Two")));
        lease.close();
        site.execute("update webhook_delivery set held_until = now() where held_until is not null");
        hurried(webhook);
        settled(webhook);
        assertThat(receiver.requests()).isEmpty();

        admin.setWebhookState(webhook.id(), Webhook.State.ON);
        admin.redeliver(webhook.id(), null);
        settled(webhook);

        assertThat(receiver.requests())
                .singleElement()
                .extracting(Receiver.Request::body)
                .asString()
                .contains(ids);
    }

    @Test
    void aWaitingCaseIsNotSentOnceItsWebhookHasBeenOpenedToMembers() throws Exception {
        Webhook webhook = add(Webhook.Format.JSON, true, Event.CASE);
        site.execute("update webhook set paused_until = now() + interval '1 hour'");
        site.member()
                .moderation()
                .report(Report.of(
                        new Subject(Subject.Kind.LEVEL, publish(author, level("Reported"))), ReportReason.SPAM, ""));
        admin.changeWebhook(webhook.id(), to("/public", Webhook.Format.JSON));

        assertThat(Polling.until(
                        () -> hurried(webhook).getFirst().status(),
                        status -> status != Webhook.Status.WAITING,
                        PATIENCE))
                .isEqualTo(Webhook.Status.DROPPED);
        assertThat(receiver.requests()).isEmpty();
    }

    @Test
    void aPageOfTheLogReadsNoMoreRowsThanItShows() throws Exception {
        List<Long> ids = Stream.generate(
                        () -> add(Webhook.Format.JSON, false, Event.PICK).id())
                .limit(2)
                .toList();
        for (long id : ids) {
            site.execute(
                    "insert into webhook_delivery (webhook_id, event, subject, detail, status) select %d, 'pick', '', '', 'delivered' from generate_series(1, 10000)"
                            .formatted(id));
        }

        assertThat(TableReads.of(site, "webhook_delivery", () -> {
                    site.bean(Webhooks.class).all();
                    site.bean(Webhooks.class).log(ids.getFirst(), new Paging(null, null));
                }))
                .isBetween(25L, 50L);
    }

    private Webhook to(String path, Webhook.Format format) {
        return new Webhook(null, receiver.url() + path, format, List.of(Event.LEVEL), false, null);
    }

    private Webhook add(Webhook.Format format, boolean staffOnly, Event... events) {
        return admin.addWebhook(
                new Webhook(null, receiver.url() + "/hook?thread_id=7", format, List.of(events), staffOnly, null));
    }

    private List<Webhook.Delivery> hurried(Webhook webhook) {
        List<Webhook.Delivery> log = admin.deliveries(webhook.id(), null).items();
        log.forEach(each -> site.bean(Jobs.class).retry("deliver-webhook", String.valueOf(each.id())));
        return log;
    }

    private List<Webhook.Delivery> settled(Webhook webhook) {
        return Polling.until(
                () -> admin.deliveries(webhook.id(), null).items(),
                log -> log.stream().noneMatch(each -> each.status() == Webhook.Status.WAITING),
                PATIENCE);
    }
}
