package proofplay.service.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import proofplay.api.wire.site.Webhook;
import proofplay.service.http.Addresses;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.storage.Rows;
import proofplay.service.storage.WordConverter;

/** An address that is told of events. */
@Entity
@Table(name = "webhook")
@DynamicUpdate
class StoredWebhook {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String SECRET_PREFIX = "whsec_";

    /** The start of the path of a Discord webhook, with any version or none. */
    private static final Pattern DISCORD_PATH = Pattern.compile("^(https?://[^/?]+/api)(?:/v\\d+)?/webhooks/");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String address = "";
    private Webhook.Format format = Webhook.Format.JSON;
    private List<String> events = List.of();
    private boolean staffOnly;
    private String secret;
    private Webhook.State state = Webhook.State.ON;

    @Column
    private @Nullable Instant pausedUntil;

    protected StoredWebhook() {}

    StoredWebhook(Webhook given) {
        change(given);
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        secret = SECRET_PREFIX + Base64.getEncoder().encodeToString(key);
    }

    /** Says whether that changed anything. What the old address answered does not hold for a new one. */
    final boolean change(Webhook given) {
        List<Object> before = settings();
        String wanted = Addresses.require(given.address()).toASCIIString();
        if (!wanted.equals(address)) {
            address = wanted;
            pausedUntil = null;
            state = state == Webhook.State.GONE ? Webhook.State.ON : state;
        }
        format = Input.present("format", given.format());
        events = Input.present("events", given.events()).stream()
                .map(event -> Input.present("event", event).word())
                .distinct()
                .toList();
        staffOnly = Boolean.TRUE.equals(given.staffOnly());
        if (events.isEmpty()) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "Choose at least one event.");
        }
        if (events.contains(Webhook.Event.CASE.word()) && !staffOnly) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "Cases go only to a place that nobody but staff can read.");
        }
        return !before.equals(settings());
    }

    boolean sendsTheSameAs(StoredWebhook other) {
        return settings().equals(other.settings());
    }

    private List<Object> settings() {
        return List.of(address, format, Set.copyOf(events), staffOnly);
    }

    /** Says whether that changed anything. */
    boolean setState(Webhook.State wanted) {
        if (wanted != Webhook.State.ON && wanted != Webhook.State.PAUSED) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A webhook's state can be set to on or paused.");
        }
        boolean changes = state != wanted;
        state = wanted;
        return changes;
    }

    long id() {
        return id;
    }

    String address() {
        return address;
    }

    boolean isOn() {
        return state == Webhook.State.ON;
    }

    boolean takes(Webhook.Event event) {
        return events.contains(event.word());
    }

    Webhook describe(int failed) {
        return new Webhook(
                id,
                address,
                format,
                events.stream()
                        .map(word -> Rows.constant(Webhook.Event.class, word))
                        .toList(),
                staffOnly,
                secret,
                state,
                failed);
    }

    Webhook.Format format() {
        return format;
    }

    /**
     * Discord's app gives out addresses with no version, which API v6 answers, with {@code Retry-After} in milliseconds. And unless it is asked
     * to wait, Discord answers with success even for a message that it does not keep.
     */
    URI target() {
        return format == Webhook.Format.DISCORD
                ? UriComponentsBuilder.fromUriString(
                                DISCORD_PATH.matcher(address).replaceFirst("$1/v10/webhooks/"))
                        .replaceQueryParam("wait", true)
                        .build(/* encoded= */ true)
                        .toUri()
                : URI.create(address);
    }

    /** As the Standard Webhooks specification has it. */
    String signature(String messageId, long seconds, String body) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(
                    Base64.getDecoder().decode(secret.substring(SECRET_PREFIX.length())), mac.getAlgorithm()));
            return "v1,"
                    + Base64.getEncoder()
                            .encodeToString(mac.doFinal((messageId + "." + seconds + "." + body).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Present while the receiver has asked to be left alone. */
    Optional<Instant> pause(Instant now) {
        return Optional.ofNullable(pausedUntil).filter(now::isBefore);
    }

    @Converter(autoApply = true)
    static class FormatConverter extends WordConverter<Webhook.Format> {
        FormatConverter() {
            super(Webhook.Format.class);
        }
    }

    @Converter(autoApply = true)
    static class StateConverter extends WordConverter<Webhook.State> {
        StateConverter() {
            super(Webhook.State.class);
        }
    }
}
