package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.text.MemberText;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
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
        String reason = Input.required("reason", order.reason(), LONGEST_REASON);
        List<Subject> named = Input.present("list of subjects", order.subjects());
        if (named.isEmpty() || named.size() > MOST_SUBJECTS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "An action takes 1 to " + MOST_SUBJECTS + " subjects.");
        }
        Instant until = measure == Measure.SUSPEND ? expiry(order.until()) : null;
        List<AuditEntryId> entries = new ArrayList<>();
        for (StoredSubject subject : named.stream()
                .map(each -> find(moderator, Input.present("subject", each)))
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
                                cases.settle(id, moderator, entry.id(), "the " + outcome(measure, subject) + "."));
            }
            tellOwner(measure, subject, ". Reason: " + reason);
        }
        return described.entries(entries);
    }

    LogEntry reverse(Caller moderator, AuditEntryId id, @Nullable String given) {
        takeTurn();
        String reason = Input.required("reason", given, LONGEST_REASON);
        AuditEntry entry = log.findInForce(id).orElseThrow(() -> Refusal.noSuch("measure in force with this id"));
        AuditEntry reversal = log.save(entry.reversal(moderator, reason, clock.instant()));
        Measure measure = entry.measure();
        StoredSubject subject =
                stored.find(entry.subject().kind(), entry.subject().id()).orElse(entry.subject());
        enforcement.apply(measure, subject);
        appeals.findById(id).filter(Appeal::isOpen).ifPresent(Appeal::grant);
        if (measure == Measure.DISMISS || measure == Measure.APPROVE) {
            cases.reopen(id);
        }
        tellOwner(measure, subject, ", and that is now reversed. Reason: " + reason);
        return described.entries(List.of(reversal.id())).getFirst();
    }

    /** Reverses every hiding of a level that is in force. */
    List<LogEntry> restore(Caller moderator, String level, @Nullable String reason) {
        takeTurn();
        Input.required("reason", reason, LONGEST_REASON);
        return log.inForce(Measure.HIDE, subjects.seenBy(moderator, new Subject(Subject.Kind.LEVEL, level))).stream()
                .map(entry -> reverse(moderator, entry.id(), reason))
                .toList();
    }

    void takeTurn() {
        locks.lock("moderation");
    }

    /** A case can be decided even when its subject has been deleted since. */
    private StoredSubject find(Caller moderator, Subject subject) {
        try {
            return subjects.seenBy(moderator, subject);
        } catch (Refusal refusal) {
            if (!refusal.getStatusCode().isSameCodeAs(NOT_FOUND)) {
                throw refusal;
            }
            String typed = MemberText.tidy(subject.id());
            Optional<String> id = subject.kind() == Subject.Kind.ACCOUNT
                    ? Accounts.deletedNamed(typed).map(AccountId::toString)
                    : Optional.of(typed);
            return id.flatMap(gone -> cases.about(subject.kind(), gone))
                    .map(ModerationCase::subject)
                    .orElseThrow(() -> refusal);
        }
    }

    private void requireAllowed(Caller moderator, Measure measure, StoredSubject subject) {
        if (measure == Measure.APPROVE && !levels.level(subject.id(), moderator).held()) {
            throw new Refusal(CONFLICT, "The level " + subject.id() + " is not held for review.");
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
                    "A suspension needs \"until\": a time within the next " + LONGEST_SUSPENSION.toDays() + " days.");
        }
        return until;
    }

    /** Nobody is told that they were reported and cleared. */
    private void tellOwner(Measure measure, StoredSubject subject, String rest) {
        if (measure != Measure.DISMISS) {
            notifications.tell(
                    subject.owner(),
                    Message.fromSite(
                            Notification.Kind.MODERATED, "Your " + outcome(measure, subject) + rest, subject.level()));
        }
    }

    /** Such as "level was hidden". */
    private static String outcome(Measure measure, StoredSubject subject) {
        return subject.kind().word()
                + switch (measure) {
                    case DISMISS -> " was found to break no rule";
                    case HIDE -> " was hidden";
                    case LOCK_COMMENTS -> " had its comments locked";
                    case REMOVE_ART -> " had its art removed";
                    case STRIKE ->
                        (subject.kind() == Subject.Kind.ACCOUNT ? " had all its runs" : " was")
                                + " struck from the leaderboards";
                    case DISCARD_RATINGS -> " had its ratings discarded";
                    case PICK -> " was made a staff pick";
                    case APPROVE -> " was approved";
                    case WARN -> " was warned";
                    case SUSPEND -> " was suspended";
                    case BAN -> " was banned";
                };
    }
}
