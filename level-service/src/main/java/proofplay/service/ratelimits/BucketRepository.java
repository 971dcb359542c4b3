package proofplay.service.ratelimits;

import java.time.Instant;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.storage.ExpiringData;

/** Bucket4j keeps the table {@code bucket}, but for deleting the buckets that have filled up again. */
@Repository
class BucketRepository implements ExpiringData {
    private final JdbcClient jdbc;

    BucketRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("delete from bucket where expires_at < ?")
                .param(now.toEpochMilli())
                .update();
    }
}
