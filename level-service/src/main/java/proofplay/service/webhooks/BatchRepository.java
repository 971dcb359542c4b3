package proofplay.service.webhooks;

import static proofplay.api.text.English.mark;

import java.time.Duration;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;

/** Gathers the levels of an import into one delivery for each webhook. */
@Repository
class BatchRepository {
    /** The {@code detail} of a delivery that is a batch. Its subject is the author. */
    static final String BATCH = "import";

    private final JdbcClient jdbc;

    BatchRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Adds a level to its author's open batches, which then wait for {@code quiet}. Gives the ids of those that it had to open. */
    List<Long> join(LevelId level, AccountId author, Duration quiet) {
        return jdbc.sql("""
                with batch as (
                    insert into webhook_delivery as d (webhook_id, event, subject, detail, outcome, batch_author, held_until, levels)
                    select id, 'level', :subject, :detail, :outcome, :author, clock_timestamp() + make_interval(secs => :quiet), 1
                    from webhook where 'level' = any(events) order by id for key share
                    on conflict (webhook_id, batch_author) where batch_author is not null
                    do update set held_until = excluded.held_until, levels = d.levels + 1
                    returning id, levels),
                joined as (insert into webhook_batch_level (delivery_id, level_id) select id, :level from batch)
                select id from batch where levels = 1""")
                .param("subject", author.toString())
                .param("detail", BATCH)
                .param("outcome", mark("It is sent when the import has ended."))
                .param("author", author)
                .param("quiet", quiet.toSeconds())
                .param("level", level)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    /** Says whether it did. A level that is joining holds the row's lock, so it is either in this batch or opens the next. */
    boolean closeIfDue(long delivery) {
        return jdbc.sql(
                                "update webhook_delivery set batch_author = null, held_until = null where id = ? and held_until <= now()")
                        .param(delivery)
                        .update()
                > 0;
    }
}
