package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CaseId;

/** One thing that staff did. A measure is in force until a later entry reverses or replaces it. The database refuses to change or delete an entry. */
@Entity
@Table(name = "audit_log")
@Immutable
class AuditEntry {
    /** The same warning within this time is a retry, and after it a second offence. */
    private static final Duration WARNING_REPEAT = Duration.ofMinutes(10);

    /** A client that works a suspension's end out from its clock gives a slightly later one on a double click. */
    private static final Duration SAME_END = Duration.ofSeconds(2);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private AuditEntryId id;

    private String action;

    @Column
    private AccountId moderatorId;

    private Subject.@Nullable Kind subjectKind;
    private @Nullable String subjectId;
    private @Nullable AccountId accountId;

    private String reason;

    private @Nullable Instant until;

    @Column
    private @Nullable AuditEntryId reverses;

    private Instant createdAt;

    @Column
    private @Nullable CaseId caseId;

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

    /** {@code until} is when a suspension ends, and {@code from} the case that is being decided. */
    static AuditEntry of(
            Caller moderator,
            Measure measure,
            StoredSubject subject,
            String reason,
            @Nullable Instant until,
            @Nullable CaseId from,
            Instant now) {
        if (!measure.fits(subject.kind())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "The action {0} does not apply to a subject of the kind {1}.",
                    measure.word(),
                    subject.kind().word());
        }
        AuditEntry entry = new AuditEntry(moderator, measure.word(), subject, reason, now);
        entry.until = measure == Measure.SUSPEND ? until : null;
        // Any other subject is judged in a case of its own.
        entry.caseId = subject.kind() == Subject.Kind.ACCOUNT ? from : null;
        return entry;
    }

    /** The entry that ends this measure. */
    AuditEntry reversal(Caller moderator, String why, Instant now) {
        AuditEntry entry = new AuditEntry(moderator, "reverse", subject(), why, now);
        entry.reverses = id;
        return entry;
    }

    /** Whether this measure would add nothing to an {@code earlier} one of its kind, which is in force on the same subject. */
    boolean repeats(AuditEntry earlier) {
        return switch (measure()) {
            case WARN -> reason.equals(earlier.reason) && createdAt.isBefore(earlier.createdAt.plus(WARNING_REPEAT));
            case SUSPEND ->
                Duration.between(Objects.requireNonNull(earlier.until), until)
                                .abs()
                                .compareTo(SAME_END)
                        < 0;
            case DISMISS, HIDE, LOCK_COMMENTS, REMOVE_ART, STRIKE, DISCARD_RATINGS, PICK, APPROVE, BAN -> true;
        };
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
