package proofplay.service.moderation;

import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.ReportId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.storage.AdvisoryLocks;

/** Gathers reports into cases, and claims and settles them. */
@Service
@Transactional
class Cases {
    private final CaseRepository cases;
    private final ReportRepository reports;
    private final CaseQueries queries;
    private final AuditEntryRepository log;
    private final Accounts accounts;
    private final Notifications notifications;
    private final AdvisoryLocks locks;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    Cases(
            CaseRepository cases,
            ReportRepository reports,
            CaseQueries queries,
            AuditEntryRepository log,
            Accounts accounts,
            Notifications notifications,
            AdvisoryLocks locks,
            Clock clock,
            ApplicationEventPublisher events) {
        this.cases = cases;
        this.reports = reports;
        this.queries = queries;
        this.log = log;
        this.accounts = accounts;
        this.notifications = notifications;
        this.locks = locks;
        this.clock = clock;
        this.events = events;
    }

    /** Files a report, or with no reporter a flag. One that is still waiting from the same source is replaced, so it counts once. */
    ReportId file(StoredSubject subject, @Nullable AccountId reporter, String reason, int urgency, String details) {
        locks.lock("case of " + subject.kind().word() + " " + subject.id());
        ModerationCase within = about(subject.kind(), subject.id())
                .orElseGet(() -> cases.save(new ModerationCase(subject, clock.instant())));
        if (!within.isOpen()) {
            events.publishEvent(new CaseOpened(within.id(), subject.kind(), reason));
        }
        reports.deleteWaitingFrom(within.id(), reporter, reason);
        Report report = reports.save(within.receive(
                reporter, new Report.Content(reason, urgency, details, subject.quote()), clock.instant()));
        weigh(within);
        return report.id();
    }

    Optional<ModerationCase> about(Subject.Kind kind, String id) {
        return cases.findLockedBySubjectKindAndSubjectId(kind, id);
    }

    void claim(Caller moderator, CaseId id) {
        ModerationCase claimed = require(id);
        claimed.claim(moderator, clock.instant(), this::name);
        note(moderator, "claim", claimed);
    }

    void release(Caller moderator, CaseId id) {
        ModerationCase released = require(id);
        released.release(moderator, clock.instant(), this::name);
        note(moderator, "release", released);
    }

    /** Settles the waiting reports by a log entry, and tells each reporter the outcome. */
    void settle(CaseId id, Caller moderator, AuditEntryId entry, String outcome) {
        ModerationCase settled = require(id);
        settled.release(moderator, clock.instant(), this::name);
        StoredSubject subject = settled.subject();
        notifications.tellAll(
                queries.waitingReporters(id),
                Message.fromSite(
                        Notification.Kind.REPORT_SETTLED,
                        mark(
                                "The {0} that you reported was reviewed: {1}",
                                subject.kind().word(), outcome),
                        subject.level()));
        reports.settle(id, entry);
        settled.weigh(0);
    }

    /** Puts the reports that an entry settled back in the queue. */
    void reopen(AuditEntryId entry) {
        List<ModerationCase> settled = cases.findLockedSettledBy(entry);
        reports.unsettle(entry);
        settled.forEach(this::weigh);
    }

    private ModerationCase require(CaseId id) {
        return cases.findLockedById(id).orElseThrow(ModerationCase::missing);
    }

    private void weigh(ModerationCase changed) {
        changed.weigh(reports.waitingUrgency(changed.id()));
    }

    private void note(Caller moderator, String action, ModerationCase about) {
        log.save(new AuditEntry(moderator, action, about.subject(), "Case " + about.id(), clock.instant()));
    }

    private String name(AccountId account) {
        return accounts.byId(account).username();
    }
}
