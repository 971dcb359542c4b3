package proofplay.service.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import proofplay.api.text.Language;

/** An address that someone has asked recovery links for, until they are sent, or it turns out that no account has it. */
@Entity
class RecoveryRequest {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LIFE = Duration.ofHours(1);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String email;
    private String language;
    private Instant createdAt;

    protected RecoveryRequest() {}

    RecoveryRequest(String email, Language language, Instant now) {
        this.email = email;
        this.language = language.code();
        createdAt = now;
    }

    long id() {
        return id;
    }

    String email() {
        return email;
    }

    Language language() {
        return Language.preferred(language);
    }

    /** Each wait is about twice the last. Empty once its asker has waited too long. */
    Optional<Instant> nextTry(Instant now) {
        return Optional.of(now.plus(Duration.between(createdAt, now)).plus(FIRST_WAIT))
                .filter(createdAt.plus(LIFE)::isAfter);
    }
}
