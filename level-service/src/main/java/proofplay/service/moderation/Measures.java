package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CaseId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.storage.AdvisoryLocks;

/** Takes and reverses measures: each is logged, carried out, and explained to those whom it concerns. Moderators take turns. */
@Service
@Transactional
class Measures {
    static final int LONGEST_REASON = 1000;
    private static final int MOST_SUBJECTS = 100;
    private static final Duration LONGEST_SUSPENSION = Duration.ofDays(366);

    private final AuditEntryRepository log;
    private final AuditQueries described;
    private final AppealRepository appeals;
    private final Subjects subjects;
    private final SubjectQueries stored;
    private final Cases cases;
    private final Enforcement enforcement;
    private final Accounts accounts;
    private final LevelFinder levels;
    private final Notifications notifications;
    private final AdvisoryLocks locks;
    private final Clock clock;

    Measures(
            AuditEntryRepository log,
            AuditQueries described,
            AppealRepository appeals,
            Subjects subjects,
            SubjectQueries stored,
            Cases cases,
            Enforcement enforcement,
            Accounts accounts,
            LevelFinder levels,
            Notifications notifications,
            AdvisoryLocks locks,
            Clock clock) {
        this.log = log;
        this.described = described;
        this.appeals = appeals;
        this.subjects = subjects;
        this.stored = stored;
        this.cases = cases;
        this.enforcement = enforcement;
        this.accounts = accounts;
        this.levels = levels;
        this.notifications = notifications;
        this.locks = locks;
        this.clock = clock;
    }

    List<LogEntry> take(Caller moderator, Order order) {
        takeTurn();
        Measure measure = Input.present("action", order.action());
        String reason = Input.required(mark("reason"), order.reason(), LONGEST_REASON);
        List<Subject> named = Input.present("list of subjects", order.subjects());
        if (named.isEmpty() || named.size() > MOST_SUBJECTS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "An action takes 1 to {0} subjects.", MOST_SUBJECTS);
        }
        Instant until = measure == Measure.SUSPEND ? expiry(order.until()) : null;
        List<AuditEntryId> entries = new ArrayList<>();
        for (StoredSubject subject : named.stream()
                .map(each -> subjects.decidableBy(moderator, Input.present("subject", each)))
                .distinct()
                .toList()) {
            AuditEntry entry = AuditEntry.of(moderator, measure, subject, reason, until, clock.instant());
            requireAllowed(moderator, measure, subject);
            entries.add(log.save(entry).id());
            enforcement.apply(measure, subject);
            if (measure != Measure.PICK) {
                Stream.concat(
                                cases.about(subject.kind(), subject.id()).map(ModerationCase::id).stream(),
                                Stream.ofNullable(order.settles()).map(CaseId::new))
                        .distinct()
                        .forEach(id ->
                                cases.settle(id, moderator, entry.id(), mark("the {0}.", outcome(measure, subject))));
            }
            tellOwner(measure, subject, mark("Your {0}. Reason: {1}", outcome(measure, subject), reason));
        }
        return described.entries(entries);
    }

    LogEntry reverse(Caller moderator, AuditEntryId id, @Nullable String given) {
        takeTurn();
        String reason = Input.required(mark("reason"), given, LONGEST_REASON);
        AuditEntry entry = log.findInForce(id)
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no measure in force with this id."));
        AuditEntry reversal = log.save(entry.reversal(moderator, reason, clock.instant()));
        Measure measure = entry.measure();
        StoredSubject subject =
                stored.find(entry.subject().kind(), entry.subject().id()).orElse(entry.subject());
        enforcement.apply(measure, subject);
        appeals.findById(id).filter(Appeal::isOpen).ifPresent(Appeal::grant);
        if (measure == Measure.DISMISS || measure == Measure.APPROVE) {
            cases.reopen(id);
        }
        tellOwner(
                measure,
                subject,
                mark("Your {0}, and that is now reversed. Reason: {1}", outcome(measure, subject), reason));
        return described.entries(List.of(reversal.id())).getFirst();
    }

    /** Reverses every hiding of a level that is in force. */
    List<LogEntry> restore(Caller moderator, String level, @Nullable String reason) {
        takeTurn();
        Input.required(mark("reason"), reason, LONGEST_REASON);
        return log.inForce(Measure.HIDE, subjects.seenBy(moderator, new Subject(Subject.Kind.LEVEL, level))).stream()
                .map(entry -> reverse(moderator, entry.id(), reason))
                .toList();
    }

    void takeTurn() {
        locks.lock("moderation");
    }

    private void requireAllowed(Caller moderator, Measure measure, StoredSubject subject) {
        if (measure == Measure.APPROVE && !levels.level(subject.id(), moderator).held()) {
            throw new Refusal(CONFLICT, "The level {0} is not held for review.", subject.id());
        }
        if (subject.kind() == Subject.Kind.ACCOUNT
                && measure.isSanction()
                && accounts.byId(subject.owner()).role().atLeast(moderator.role())) {
            throw new Refusal(FORBIDDEN, "You can act only against accounts whose role is below yours.");
        }
    }

    private Instant expiry(@Nullable Instant until) {
        if (until == null
                || until.isBefore(clock.instant())
                || until.isAfter(clock.instant().plus(LONGEST_SUSPENSION))) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "A suspension needs \"until\": a time within the next {0} days.",
                    LONGEST_SUSPENSION.toDays());
        }
        return until;
    }

    /** Nobody is told that they were reported and cleared. */
    private void tellOwner(Measure measure, StoredSubject subject, String text) {
        if (measure != Measure.DISMISS) {
            notifications.tell(subject.owner(), Message.fromSite(Notification.Kind.MODERATED, text, subject.level()));
        }
    }

    /** Such as "level was hidden". */
    private static String outcome(Measure measure, StoredSubject subject) {
        String thing = switch (subject.kind()) {
            case LEVEL -> mark("level");
            case COMMENT -> mark("comment");
            case RUN -> mark("run");
            case ACCOUNT -> mark("account");
        };
        return switch (measure) {
            case DISMISS -> mark("{0} was found to break no rule", thing);
            case HIDE -> mark("{0} was hidden", thing);
            case LOCK_COMMENTS -> mark("{0} had its comments locked", thing);
            case REMOVE_ART -> mark("{0} had its art removed", thing);
            case STRIKE ->
                subject.kind() == Subject.Kind.ACCOUNT
                        ? mark("{0} had all its runs struck from the leaderboards", thing)
                        : mark("{0} was struck from the leaderboards", thing);
            case DISCARD_RATINGS -> mark("{0} had its ratings discarded", thing);
            case PICK -> mark("{0} was made a staff pick", thing);
            case APPROVE -> mark("{0} was approved", thing);
            case WARN -> mark("{0} was warned", thing);
            case SUSPEND -> mark("{0} was suspended", thing);
            case BAN -> mark("{0} was banned", thing);
        };
    }
}
