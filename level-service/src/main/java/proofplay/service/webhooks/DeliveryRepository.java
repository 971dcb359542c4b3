package proofplay.service.webhooks;

import static proofplay.api.text.English.mark;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.site.Webhook;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.ExpiringData;
import proofplay.service.storage.Rows;

/** What is to be sent, and what became of it. A row names its subject, and holds none of its text. */
@Repository
class DeliveryRepository implements ExpiringData {
    private static final Duration LOG_LIFE = Duration.ofDays(30);

    /** For one webhook and event, so that a flood of one kind keeps no other out. */
    private static final int MOST_WAITING = 1000;

    private final JdbcClient jdbc;

    DeliveryRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code batchAuthor} is set while it is a batch that more levels may join. The first id and time stay the same in a redelivery. */
    record Waiting(
            long id,
            long webhookId,
            Webhook.Event event,
            String subject,
            String detail,
            int tries,
            long firstId,
            Instant firstAt,
            @Nullable AccountId batchAuthor) {
        /** With its time, since a site that is restored from a backup gives out the same numbers again. */
        String messageId() {
            return "delivery-" + firstId + "-" + firstAt.toEpochMilli();
        }
    }

    /** Adds one for each webhook that wants the event, and gives the ids of those that are to be sent. One that finds its queue full is logged as failed. */
    List<Long> addForAll(Webhook.Event event, String subject, String detail) {
        return jdbc.sql("""
                with added as (
                    insert into webhook_delivery (webhook_id, event, subject, detail, status, outcome)
                    select w.id, :event, :subject, :detail, case when overflows then 'failed' else 'waiting' end, case when overflows then :overflow else '' end
                    from (select id from webhook where :event = any(events) for key share) w,
                         lateral (select count(*) >= :most as overflows from webhook_delivery where webhook_id = w.id and event = :event and status = 'waiting') queue
                    returning id, status)
                select id from added where status = 'waiting'""")
                .param("event", event.word())
                .param("subject", subject)
                .param("detail", detail)
                .param("most", MOST_WAITING)
                .param("overflow", mark("{0} such messages were waiting, which is the limit.", MOST_WAITING))
                .query((row, number) -> row.getLong(1))
                .list();
    }

    /** Adds a copy of each failed message with an id in this range, unless it has one, and gives the copies' ids. */
    List<Long> addRedeliveries(long webhook, long lowest, long highest) {
        return jdbc.sql("""
                with failed as (
                    update webhook_delivery set redelivered = true
                    where id = any(array(select id from webhook_delivery where webhook_id = :webhook and id between :lowest and :highest
                                         and status = 'failed' and not redelivered and event <> 'test' order by id limit :most))
                      and not redelivered
                    returning *),
                copies as (
                    insert into webhook_delivery (webhook_id, event, subject, detail, levels, original_id, original_at)
                    select webhook_id, event, subject, detail, levels, coalesce(original_id, id), coalesce(original_at, created_at) from failed order by id
                    returning id, original_id),
                batched as (
                    insert into webhook_batch_level (delivery_id, level_id)
                    select c.id, b.level_id
                    from copies c join failed f on coalesce(f.original_id, f.id) = c.original_id join webhook_batch_level b on b.delivery_id = f.id)
                select id from copies order by id""")
                .param("webhook", webhook)
                .param("lowest", lowest)
                .param("highest", highest)
                .param("most", MOST_WAITING)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    boolean wasRedelivered(long webhook, long id) {
        return jdbc.sql("select exists (select from webhook_delivery where webhook_id = ? and id = ? and redelivered)")
                .params(webhook, id)
                .query(Boolean.class)
                .single();
    }

    int countFailed(long webhook) {
        return countsOfFailed().getOrDefault(webhook, 0);
    }

    /** For each webhook, its failed messages that have not been sent again, up to as many as are sent again at once. */
    Map<Long, Integer> countsOfFailed() {
        return jdbc
                .sql("""
                select w.id, (select count(*) from (select from webhook_delivery where webhook_id = w.id and status = 'failed' and not redelivered
                                                    and event <> 'test' order by id limit ?) failed)
                from webhook w""")
                .param(MOST_WAITING)
                .query((row, number) -> Map.entry(row.getLong(1), row.getInt(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    long addTest(long webhook) {
        return jdbc.sql(
                        "insert into webhook_delivery (webhook_id, event, subject, detail) values (?, 'test', '', '') returning id")
                .param(webhook)
                .query(Long.class)
                .single();
    }

    Optional<Waiting> waiting(long id) {
        return jdbc.sql(
                        "select *, coalesce(original_id, id) as first_id, coalesce(original_at, created_at) as first_at from webhook_delivery where id = ? and status = 'waiting'")
                .param(id)
                .query(Rows.of(Waiting.class))
                .optional();
    }

    void note(long id, Webhook.Status status, int tries, String outcome) {
        jdbc.sql("update webhook_delivery set status = ?, tries = ?, outcome = left(?, 300) where id = ?")
                .params(status.word(), tries, outcome.replace('\0', ' '), id)
                .update();
    }

    /** With an equality in place of the range, PostgreSQL may walk the primary key, past every newer message of other webhooks. */
    List<Webhook.Delivery> newest(long webhook, long before, int rows) {
        return jdbc.sql(
                        "select * from webhook_delivery where webhook_id >= ? and (webhook_id, id) < (?, ?) order by webhook_id desc, id desc limit ?")
                .params(webhook, webhook, before, rows)
                .query(Rows.of(Webhook.Delivery.class))
                .list();
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("delete from webhook_delivery where created_at < ? and status <> 'waiting'")
                .param(now.minus(LOG_LIFE).atOffset(ZoneOffset.UTC))
                .update();
    }
}
