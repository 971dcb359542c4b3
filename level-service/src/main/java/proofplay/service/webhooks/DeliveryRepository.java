package proofplay.service.webhooks;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.site.Webhook;
import proofplay.service.storage.ExpiringData;
import proofplay.service.storage.Rows;

/** What is to be sent, and what became of it. A row names its subject, and holds none of its text. */
@Repository
class DeliveryRepository implements ExpiringData {
    private static final Duration LOG_LIFE = Duration.ofDays(30);

    /** A receiver that is down is owed no more than this. */
    private static final int MOST_WAITING = 1000;

    private final JdbcClient jdbc;

    DeliveryRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Waiting(
            long id,
            long webhookId,
            Webhook.Event event,
            String subject,
            String detail,
            int tries,
            Instant createdAt) {}

    /** Adds one for each webhook that wants the event, and gives their ids. */
    long[] addForAll(Webhook.Event event, String subject, String detail) {
        return jdbc
                .sql("""
                insert into webhook_delivery (webhook_id, event, subject, detail)
                select id, :event, :subject, :detail from webhook w
                where :event = any(events) and (select count(*) from webhook_delivery where webhook_id = w.id and status = 'waiting') < :most
                for key share
                returning id""")
                .param("event", event.word())
                .param("subject", subject)
                .param("detail", detail)
                .param("most", MOST_WAITING)
                .query((row, number) -> row.getLong(1))
                .list()
                .stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    long addTest(long webhook) {
        return jdbc.sql(
                        "insert into webhook_delivery (webhook_id, event, subject, detail) values (?, 'test', '', '') returning id")
                .param(webhook)
                .query(Long.class)
                .single();
    }

    Optional<Waiting> waiting(long id) {
        return jdbc.sql("select * from webhook_delivery where id = ? and status = 'waiting'")
                .param(id)
                .query(Rows.of(Waiting.class))
                .optional();
    }

    void note(long id, Webhook.Status status, int tries, String outcome) {
        jdbc.sql("update webhook_delivery set status = ?, tries = ?, outcome = left(?, 300) where id = ?")
                .params(status.word(), tries, outcome.replace('\0', ' '), id)
                .update();
    }

    List<Webhook.Delivery> newest(long webhook, long before, int rows) {
        return jdbc.sql("select * from webhook_delivery where webhook_id = ? and id < ? order by id desc limit ?")
                .params(webhook, before, rows)
                .query(Rows.of(Webhook.Delivery.class))
                .list();
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("delete from webhook_delivery where created_at < ?")
                .param(now.minus(LOG_LIFE).atOffset(ZoneOffset.UTC))
                .update();
    }
}
