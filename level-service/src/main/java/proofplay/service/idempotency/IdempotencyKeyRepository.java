package proofplay.service.idempotency;

import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.ExpiringData;

/** The requests that came with a key, and their answers. The database's clock times them, so replicas agree. */
@Repository
class IdempotencyKeyRepository implements ExpiringData {
    /** A request that has not finished in this time counts as interrupted. */
    private static final String LEASE = "interval '1 minute'";

    private static final int MOST_FOR_ONE_ACCOUNT = 1000;

    private final JdbcClient jdbc;

    /** One try at carrying a request out. */
    static final class Attempt {
        private final UUID number = UUID.randomUUID();
        private final byte[] request;

        private Attempt(byte[] request) {
            this.request = request;
        }
    }

    /** What became of an earlier attempt. */
    sealed interface Earlier {
        @SuppressWarnings("ArrayRecordComponent")
        record Answered(byte[] encrypted) implements Earlier {}

        record Running() implements Earlier {}

        /** It took effect, and was interrupted before its answer was stored. */
        record AnswerLost() implements Earlier {}
    }

    IdempotencyKeyRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Empty if an earlier attempt is running, or has taken effect. */
    Optional<Attempt> begin(byte[] request, @Nullable AccountId account, Duration life) {
        Attempt attempt = new Attempt(request);
        int begun = jdbc.sql("""
                        insert into idempotency_key as earlier (id, account, attempt, started_at, expires_at)
                        values (?, ?, ?, now(), now() + make_interval(secs => ?))
                        on conflict (id) do update
                        set attempt = excluded.attempt, started_at = now(), committed = false, answer = null, expires_at = excluded.expires_at
                        where earlier.expires_at < now()
                            or (earlier.answer is null and not earlier.committed and earlier.started_at < now() - """ + " " + LEASE + ")")
                .param(request)
                .param(account == null ? null : account.value())
                .param(attempt.number)
                .param(life.toSeconds())
                .update();
        return begun == 1 ? Optional.of(attempt) : Optional.empty();
    }

    /** One that has just been refused, and so forgotten, still counts as running. */
    Earlier earlier(byte[] request) {
        return jdbc.sql("select answer, committed and started_at < now() - " + LEASE
                        + " as lost from idempotency_key where id = ?")
                .param(request)
                .<Earlier>query((row, number) -> {
                    byte[] answer = row.getBytes("answer");
                    if (answer != null) {
                        return new Earlier.Answered(answer);
                    }
                    return row.getBoolean("lost") ? new Earlier.AnswerLost() : new Earlier.Running();
                })
                .optional()
                .orElseGet(Earlier.Running::new);
    }

    /** False if a repeat has taken over. */
    boolean markCommitted(Attempt attempt) {
        return jdbc.sql("update idempotency_key set committed = true where id = ? and attempt = ?")
                        .params(attempt.request, attempt.number)
                        .update()
                == 1;
    }

    void keepAnswer(Attempt attempt, byte[] encrypted) {
        jdbc.sql("update idempotency_key set answer = ? where id = ? and attempt = ?")
                .params(encrypted, attempt.request, attempt.number)
                .update();
    }

    void forget(Attempt attempt) {
        jdbc.sql("delete from idempotency_key where id = ? and attempt = ?")
                .params(attempt.request, attempt.number)
                .update();
    }

    /** After a failure of the server, which may have come once the work was done. */
    void forgetUnlessCommitted(Attempt attempt) {
        jdbc.sql("delete from idempotency_key where id = ? and attempt = ? and not committed")
                .params(attempt.request, attempt.number)
                .update();
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("delete from idempotency_key where expires_at < ?")
                .param(Timestamp.from(now))
                .update();
        jdbc.sql("""
                        delete from idempotency_key where id in (
                            select id from (
                                select id, row_number() over (partition by account order by started_at desc) as place
                                from idempotency_key where account is not null) newest_first
                            where place > ?)""").param(MOST_FOR_ONE_ACCOUNT).update();
    }
}
