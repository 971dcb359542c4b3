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
    private final StaffQueries staff;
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
            StaffQueries staff,
            AuditEntryRepository log,
            Accounts accounts,
            Notifications notifications,
            AdvisoryLocks locks,
            Clock clock,
            ApplicationEventPublisher events) {
        this.cases = cases;
        this.reports = reports;
        this.queries = queries;
        this.staff = staff;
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
        // Whoever reads a webhook's channel may be the one concerned.
        if (!within.isOpen() && !staff.isRecusedStaff(subject.owner())) {
            events.publishEvent(new CaseOpened(within.id(), subject.kind(), reason));
        }
        Report.Content content = new Report.Content(reason, urgency, details, subject.quote());
        List<Report> earlier = reporter == null
                ? reports.findWaitingFlag(within.id(), reason)
                : reports.findByCaseIdAndReporterIdAndSettledByNull(within.id(), reporter);
        if (earlier.size() == 1 && earlier.getFirst().says(content)) {
            return earlier.getFirst().id();
        }
        Report report = reports.save(within.receive(reporter, content, clock.instant()));
        earlier.forEach(within::discount);
        reports.deleteAll(earlier);
        return report.id();
    }

    Optional<ModerationCase> about(Subject.Kind kind, String id) {
        return cases.findLockedBySubjectKindAndSubjectId(kind, id);
    }

    /** Claiming again only renews the claim. */
    void claim(Caller moderator, CaseId id) {
        ModerationCase claimed = decidableBy(moderator, id);
        if (!claimed.claimant(clock.instant()).equals(Optional.of(moderator.id()))) {
            note(moderator, "claim", claimed);
        }
        claimed.claim(moderator, clock.instant(), this::name);
    }

    void release(Caller moderator, CaseId id) {
        ModerationCase released = decidableBy(moderator, id);
        if (released.claimant(clock.instant()).isPresent()) {
            note(moderator, "release", released);
        }
        released.release(moderator, clock.instant(), this::name);
    }

    /** A case about the moderator does not exist for them. */
    ModerationCase decidableBy(Caller moderator, CaseId id) {
        ModerationCase found = cases.findLockedById(id)
                .filter(each -> !staff.isRecused(moderator, each.subject().owner()))
                .orElseThrow(ModerationCase::missing);
        requireFreeFor(moderator, found);
        return found;
    }

    /** A claim ends when its holder can no longer decide the case. */
    void requireFreeFor(Caller moderator, ModerationCase wanted) {
        wanted.claimant(clock.instant())
                .filter(holder -> !holder.equals(moderator.id())
                        && !staff.canDecide(holder, wanted.subject().owner()))
                .ifPresent(holder -> wanted.dropClaim());
        wanted.requireFreeFor(moderator, clock.instant(), this::name);
    }

    /** Settles the waiting reports by a log entry, and tells each reporter the outcome. */
    void settle(ModerationCase settled, AuditEntryId entry, String outcome) {
        CaseId id = settled.id();
        settled.dropClaim();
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
        settled.recount(0, 0);
    }

    /** Settles one of the server's flags, and leaves the other reports waiting. */
    void settleFlag(ModerationCase within, String reason, AuditEntryId entry) {
        reports.settleFlag(within.id(), reason, entry);
        recount(within);
        if (!within.isOpen()) {
            within.dropClaim();
        }
    }

    /** Puts the reports that an entry settled back in the queue. */
    void reopen(AuditEntryId entry) {
        List<ModerationCase> settled = cases.findLockedSettledBy(entry);
        reports.unsettle(entry);
        settled.forEach(this::recount);
    }

    private void recount(ModerationCase changed) {
        ReportRepository.Tally waiting = reports.tallyWaiting(changed.id());
        changed.recount(waiting.reports(), waiting.urgency());
    }

    private void note(Caller moderator, String action, ModerationCase about) {
        log.save(new AuditEntry(moderator, action, about.subject(), "Case " + about.id(), clock.instant()));
    }

    private String name(AccountId account) {
        return accounts.byId(account).username();
    }
}
