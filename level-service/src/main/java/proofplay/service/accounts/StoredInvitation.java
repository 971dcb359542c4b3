package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import proofplay.api.text.MemberText;
import proofplay.api.wire.site.Invitation;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;

/** A code with which some accounts can be made, until a time. Only its hash is stored. */
@Entity
@Table(name = "invitation")
class StoredInvitation {
    private static final int MOST_USES = 10_000;
    private static final int MOST_DAYS = 366;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(updatable = false)
    private String hash;

    private String note;
    private int uses;
    private int used;
    private Instant expiresAt;

    protected StoredInvitation() {}

    StoredInvitation(String code, Invitation.Terms terms, Instant now) {
        hash = Secrets.hashOfTyped(code);
        note = MemberText.tidyLine(Input.text(mark("note"), terms.note(), 200));
        uses = Objects.requireNonNullElse(terms.uses(), 1);
        expiresAt = Objects.requireNonNullElse(terms.expiresAt(), now.plus(Duration.ofDays(7)));
        if (uses < 1
                || uses > MOST_USES
                || !expiresAt.isAfter(now)
                || expiresAt.isAfter(now.plus(Duration.ofDays(MOST_DAYS)))) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "An invitation is for 1 to {0} accounts, and expires within the next {1} days.",
                    MOST_USES,
                    MOST_DAYS);
        }
    }

    void use(Instant now) {
        requireUsable(FORBIDDEN, now);
        used++;
    }

    void requireUsable(HttpStatus denial, Instant now) {
        if (used >= uses || !expiresAt.isAfter(now)) {
            throw new Refusal(denial, "This invitation has expired, or is used up.");
        }
    }

    Invitation describe(@Nullable String code) {
        return new Invitation(id, code, note, uses, used, expiresAt);
    }
}
