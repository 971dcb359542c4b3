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

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String address;
    private Webhook.Format format;
    private List<String> events;
    private boolean staffOnly;
    private String secret;

    @Column
    private @Nullable Instant pausedUntil;

    protected StoredWebhook() {}

    StoredWebhook(Webhook given) {
        address = Addresses.require(given.address()).toASCIIString();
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
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        secret = SECRET_PREFIX + Base64.getEncoder().encodeToString(key);
    }

    Webhook describe() {
        return new Webhook(
                id,
                address,
                format,
                events.stream()
                        .map(word -> Rows.constant(Webhook.Event.class, word))
                        .toList(),
                staffOnly,
                secret);
    }

    Webhook.Format format() {
        return format;
    }

    /** Unless it is asked to wait, Discord answers with success even for a message that it does not keep. */
    URI target() {
        return format == Webhook.Format.DISCORD
                ? UriComponentsBuilder.fromUriString(address)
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
}
