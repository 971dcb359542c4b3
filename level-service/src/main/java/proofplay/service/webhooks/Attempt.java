package proofplay.service.webhooks;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import proofplay.api.wire.site.Webhook;

/**
 * How one try at a delivery ended.
 *
 * @param status HTTP's, or 0 if no answer came
 * @param retryAfter how long the receiver asks to be left alone, in the form of the header of that name, or empty
 */
record Attempt(int status, String retryAfter, String outcome) {
    static final int MOST_TRIES = 8;

    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofDays(1);

    boolean succeeded() {
        return status / 100 == 2;
    }

    /** Whether the address is dead for good. Discord answers 401 once a webhook's token has been reset, and bans callers who go on. */
    boolean isGone(Webhook.Format format) {
        return status == 404 || status == 410 || (status == 401 && format == Webhook.Format.DISCORD);
    }

    /** Empty if there is to be none. Each wait is four times the last, unless the receiver names its own. */
    Optional<Instant> nextTry(int tries, Instant now) {
        boolean passing = status == 0 || status == 408 || status == 429 || status >= 500;
        return passing && tries < MOST_TRIES
                ? Optional.of(asked(now).orElse(now.plus(FIRST_WAIT.multipliedBy(1L << (2 * (tries - 1))))))
                : Optional.empty();
    }

    /** The time that the receiver names, in seconds or as a date, at most a day off. */
    Optional<Instant> asked(Instant now) {
        try {
            Instant named = retryAfter.matches("\\d{1,9}(\\.\\d+)?")
                    ? now.plusMillis((long) Math.ceil(Double.parseDouble(retryAfter) * 1000))
                    : Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter));
            return Optional.of(Collections.min(List.of(named, now.plus(LONGEST_WAIT))));
        } catch (DateTimeException none) {
            return Optional.empty();
        }
    }
}
