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
 * @param state ignored in a request
 * @param failed how many of its failed messages have not been sent again, counted up to 1,000; ignored in a request
 */
public record Webhook(
        @Nullable Long id,
        String address,
        Format format,
        List<Event> events,
        @Nullable Boolean staffOnly,
        @Nullable String secret,
        @Nullable State state,
        @Nullable Integer failed) {
    /** One to add or change, which has no state of its own. */
    public Webhook(
            @Nullable Long id,
            String address,
            Format format,
            List<Event> events,
            @Nullable Boolean staffOnly,
            @Nullable String secret) {
        this(id, address, format, events, staffOnly, secret, null, null);
    }

    /** Whether it is called. While it is not {@code ON}, its messages are logged as failed, and can be sent later. */
    public enum State implements Word {
        ON,
        /** By an admin. */
        PAUSED,
        /** Paused because the site was restored from a backup, and may be a copy. */
        RESTORED,
        /** The receiver answered that the address does not exist. */
        GONE
    }

    /** Pauses or resumes one: {@code state} is {@code PAUSED} or {@code ON}. */
    public record StateChange(State state) {}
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

    /** {@code DROPPED} was not sent, since its subject was no longer public, or the webhook no longer takes its event. */
    public enum Status implements Word {
        WAITING,
        DELIVERED,
        FAILED,
        DROPPED
    }

    /**
     * One line of its log.
     *
     * @param outcome how the last try ended
     * @param levels how many levels the message of an import holds; 0 for any other
     * @param redelivered whether it failed and was sent again, which has a later line of its own
     */
    public record Delivery(
            long id,
            Event event,
            Status status,
            int tries,
            String outcome,
            Instant createdAt,
            int levels,
            boolean redelivered) {}

    @Override
    public String toString() {
        return "Webhook[" + id + "]";
    }
}
