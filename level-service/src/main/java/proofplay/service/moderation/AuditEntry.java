package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Role;
import proofplay.api.wire.Word;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;

/** One thing that staff did. A measure is in force until a later entry reverses it. The database refuses to change or delete an entry. */
@Entity
@Table(name = "audit_log")
@Immutable
class AuditEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private AuditEntryId id;

    private String action;
    private AccountId moderatorId;
    private Subject.@Nullable Kind subjectKind;
    private @Nullable String subjectId;
    private @Nullable AccountId accountId;

    @Column
    private String reason;

    private @Nullable Instant until;

    @Column
    private @Nullable AuditEntryId reverses;

    @Column
    private Instant createdAt;

    protected AuditEntry() {}

    /** Staff work that is no measure. */
    AuditEntry(Caller moderator, String action, @Nullable StoredSubject subject, String reason, Instant now) {
        this.action = action;
        moderatorId = moderator.id();
        if (subject != null) {
            subjectKind = subject.kind();
            subjectId = subject.id();
            accountId = subject.owner();
        }
        this.reason = reason;
        createdAt = now;
    }

    /** {@code until} is when a suspension ends. */
    static AuditEntry of(
            Caller moderator,
            Measure measure,
            StoredSubject subject,
            String reason,
            @Nullable Instant until,
            Instant now) {
        if (!measure.fits(subject.kind())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "The action {0} does not apply to a subject of the kind {1}.",
                    measure.word(),
                    subject.kind().word());
        }
        AuditEntry entry = new AuditEntry(moderator, measure.word(), subject, reason, now);
        entry.until = until;
        return entry;
    }

    /** The entry that ends this measure. */
    AuditEntry reversal(Caller moderator, String why, Instant now) {
        if (isSanctionAgainst(moderator.id()) && !moderatorId.equals(moderator.id()) && !moderator.actsAs(Role.ADMIN)) {
            throw new Refusal(FORBIDDEN, "You cannot reverse a sanction against yourself. Appeal it.");
        }
        AuditEntry entry = new AuditEntry(moderator, "reverse", subject(), why, now);
        entry.reverses = id;
        return entry;
    }

    AuditEntryId id() {
        return id;
    }

    Measure measure() {
        return Word.find(Measure.class, action).orElseThrow();
    }

    @Nullable
    Instant until() {
        return until;
    }

    /** A measure's subject, as far as the log knows it. */
    StoredSubject subject() {
        return new StoredSubject(
                Objects.requireNonNull(subjectKind),
                Objects.requireNonNull(subjectId),
                Objects.requireNonNull(accountId),
                null,
                "");
    }

    boolean isSanctionAgainst(AccountId account) {
        return account.equals(accountId) && measure().isSanction();
    }
}
