package proofplay.service.solving;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.rules.Fingerprint;

/** The answers of searches that used up their time, so that asking again costs nothing. They expire, since a busy machine may have been the cause. */
@Component
class FailedSearches {
    private static final Duration LIFE = Duration.ofHours(6);
    private static final int MOST_BYTES = 8 << 20;
    private static final int BYTES_OF_AN_ENTRY = 200;

    private final Cache<String, String> answers = Caffeine.newBuilder()
            .expireAfterWrite(LIFE)
            .maximumWeight(MOST_BYTES)
            .weigher((String key, String answer) -> BYTES_OF_AN_ENTRY + answer.length())
            .build();

    /** {@code rules} is the hash of an outside game's package. */
    <T> Optional<T> find(@Nullable String rules, Object request, Class<T> type) {
        return Optional.ofNullable(answers.getIfPresent(key(rules, request)))
                .map(answer -> Json.MAPPER.readValue(answer, type));
    }

    void add(@Nullable String rules, Object request, Object answer) {
        answers.put(key(rules, request), Json.write(answer));
    }

    private static String key(@Nullable String rules, Object request) {
        return Fingerprint.sha256(rules + " " + request.getClass().getName() + " " + Json.write(request));
    }
}
