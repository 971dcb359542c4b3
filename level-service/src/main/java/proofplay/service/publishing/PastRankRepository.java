package proofplay.service.publishing;

import java.time.Instant;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.storage.ExpiringData;

/** A trigger keeps the scores that levels had, so that a list can go on in the order in which it began. This forgets them after seven hours. */
@Repository
class PastRankRepository implements ExpiringData {
    private final JdbcClient jdbc;

    PastRankRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("delete from past_rank where replaced_at < ?::timestamptz - interval '7 hours'")
                .param(now.atOffset(ZoneOffset.UTC))
                .update();
    }
}
