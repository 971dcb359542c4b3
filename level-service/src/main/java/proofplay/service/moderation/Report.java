package proofplay.service.moderation;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.ReportId;

/** A member's report, or with no reporter, a flag that the server raised. */
@Entity
class Report {
    /** The quote keeps words that their author may delete. */
    record Content(String reason, int urgency, String details, String quote) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private ReportId id;

    @Column(updatable = false)
    private CaseId caseId;

    @Column(updatable = false)
    private @Nullable AccountId reporterId;

    @Column(updatable = false)
    private String reason;

    @Column(updatable = false)
    private int urgency;

    @Column
    private String details;

    @Column(updatable = false)
    private String quote;

    @Column
    private @Nullable AuditEntryId settledBy;

    @Column(updatable = false)
    private Instant createdAt;

    protected Report() {}

    Report(CaseId within, @Nullable AccountId reporter, Content content, Instant now) {
        caseId = within;
        reporterId = reporter;
        reason = content.reason();
        urgency = content.urgency();
        details = content.details();
        quote = content.quote();
        createdAt = now;
    }

    int urgency() {
        return urgency;
    }

    boolean says(Content content) {
        return content.equals(new Content(reason, urgency, details, quote));
    }

    ReportId id() {
        return id;
    }
}
