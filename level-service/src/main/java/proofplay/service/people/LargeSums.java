package proofplay.service.people;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Keeps a sum over many rows for a minute, so that a prolific member's pages cost no more to view than another's. A small sum is always fresh. */
final class LargeSums<K, V> {
    private static final int MOST_ROWS_SUMMED_EACH_TIME = 500;

    private final Cache<K, V> kept = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumSize(1000)
            .build();
    private final ToLongFunction<V> rows;

    /** {@code rows} says about how many rows a sum was made from. */
    LargeSums(ToLongFunction<V> rows) {
        this.rows = rows;
    }

    V get(K key, Supplier<V> summing) {
        V sum = kept.getIfPresent(key);
        if (sum == null) {
            sum = summing.get();
            if (rows.applyAsLong(sum) > MOST_ROWS_SUMMED_EACH_TIME) {
                kept.put(key, sum);
            }
        }
        return sum;
    }
}
