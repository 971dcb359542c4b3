package proofplay.service.ratelimits;

import static org.springframework.http.HttpStatus.TOO_MANY_REQUESTS;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.BucketConfiguration;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.distributed.ExpirationAfterWriteStrategy;
import io.github.bucket4j.distributed.jdbc.PrimaryKeyMapper;
import io.github.bucket4j.distributed.proxy.ProxyManager;
import io.github.bucket4j.postgresql.Bucket4jPostgreSQL;
import java.time.Duration;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import proofplay.service.http.Refusal;

/** Counts calls in the database, so that replicas share one count. Call it outside a transaction: it takes a connection of its own. */
@Component
public class RateLimits {
    private final ProxyManager<String> buckets;
    private final boolean off;

    RateLimits(DataSource database, @Value("${proofplay.rate.limits:on}") String setting) {
        off = setting.strip().equalsIgnoreCase("off");
        buckets = Bucket4jPostgreSQL.selectForUpdateBasedBuilder(database)
                .primaryKeyMapper(PrimaryKeyMapper.STRING)
                .expirationAfterWrite(
                        ExpirationAfterWriteStrategy.basedOnTimeForRefillingBucketUpToMax(Duration.ofMinutes(1)))
                .build();
    }

    /** Counts one call by {@code who}, or refuses it with 429. */
    public void take(Limit limit, String who) {
        if (off) {
            return;
        }
        ConsumptionProbe probe = bucket(limit, who).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1;
            throw new Refusal(
                            TOO_MANY_REQUESTS,
                            "Too many {0}: the limit is {1} in {2} min. Try again in {3} s.",
                            limit.what,
                            limit.count,
                            limit.minutes,
                            seconds)
                    .retryAfter(seconds);
        }
    }

    /** Counts one call by {@code who}, or says false, for a caller who is not to be told. */
    public boolean tryTake(Limit limit, String who) {
        return off || bucket(limit, who).tryConsume(1);
    }

    /** Takes back a call that turned out not to count. */
    public void refund(Limit limit, String who) {
        if (!off) {
            bucket(limit, who).addTokens(1);
        }
    }

    private Bucket bucket(Limit limit, String who) {
        return buckets.getProxy(
                limit + " " + who,
                () -> BucketConfiguration.builder()
                        .addLimit(rate ->
                                rate.capacity(limit.count).refillGreedy(limit.count, Duration.ofMinutes(limit.minutes)))
                        .build());
    }
}
