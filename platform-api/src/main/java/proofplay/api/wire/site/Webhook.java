package proofplay.api.wire.site;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/**
 * An address that is told of events.
 *
 * @param staffOnly whether only staff can read what arrives there, which {@link Event#CASE} demands
 * @param secret signs what is sent; the server draws it
 */
public record Webhook(
        @Nullable Long id,
        String address,
        Format format,
        List<Event> events,
        @Nullable Boolean staffOnly,
        @Nullable String secret) {
    /** The form of what is sent. */
    public enum Format implements Word {
        JSON,
        DISCORD
    }

    /** What can be told. {@code TEST} is sent only when an admin asks. */
    public enum Event implements Word {
        LEVEL,
        RECORD,
        PICK,
        CASE,
        TEST
    }

    /** {@code DROPPED} was not sent, since its subject was no longer public. */
    public enum Status implements Word {
        WAITING,
        DELIVERED,
        FAILED,
        DROPPED
    }

    /** One line of its log. {@code outcome} says how the last try ended. */
    public record Delivery(long id, Event event, Status status, int tries, String outcome, Instant createdAt) {}

    @Override
    public String toString() {
        return "Webhook[" + id + "]";
    }
}
