package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import proofplay.service.storage.AdvisoryLocks;

/** Takes and reverses measures: each is logged, carried out, and explained to those whom it concerns. An advisory lock serialises them. */
@Service
@Transactional
class Measures {
    static final int LONGEST_REASON = 1000;
    private static final int MOST_SUBJECTS = 100;
    private static final int MOST_STEPS = 12;
    private static final Duration LONGEST_SUSPENSION = Duration.ofDays(366);

    private final AuditEntryRepository log;
    private final AuditQueries described;
    private final AppealRepository appeals;
    private final Subjects subjects;
    private final SubjectQueries stored;
    private final Cases cases;
    private final Enforcement enforcement;
    private final Accounts accounts;
    private final MeasureLog measures;
    private final Settlement settlement;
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
            MeasureLog measures,
            Settlement settlement,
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
        this.measures = measures;
        this.settlement = settlement;
        this.notifications = notifications;
        this.locks = locks;
        this.clock = clock;
    }

    /** A measure that is in force already is answered with its first entry. */
    List<LogEntry> take(Caller moderator, Order order) {
        takeTurn();
        List<Order.Step> steps = steps(order);
        String reason = Input.required(mark("reason"), order.reason(), LONGEST_REASON);
        Instant until =
                steps.stream().anyMatch(step -> step.action() == Measure.SUSPEND) ? expiry(order.until()) : null;
        CaseId from = order.settles() == null ? null : new CaseId(order.settles());
        List<TakenMeasure> taken = new ArrayList<>();
        for (Order.Step step : steps) {
            for (Subject named : step.subjects()) {
                StoredSubject subject = subjects.decidableBy(moderator, Input.present("subject", named));
                if (taken.stream().noneMatch(each -> each.measure() == step.action() && each.isOn(subject))) {
                    AuditEntry entry =
                            AuditEntry.of(moderator, step.action(), subject, reason, until, from, clock.instant());
                    requireRank(moderator, step.action(), subject);
                    taken.add(takeOnce(new TakenMeasure(entry, subject), reason));
                }
            }
        }
        settlement.settle(moderator, taken, from == null ? null : cases.decidableBy(moderator, from));
        return described.entries(
                moderator, taken.stream().map(each -> each.entry().id()).toList());
    }

    LogEntry reverse(Caller moderator, AuditEntryId id, @Nullable String given) {
        takeTurn();
        String reason = Input.required(mark("reason"), given, LONGEST_REASON);
        AuditEntry entry = log.findInForce(id)
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no measure in force with this id."));
        if (!described.mayReverse(moderator, id)) {
            throw new Refusal(
                    FORBIDDEN,
                    entry.subject().owner().equals(moderator.id())
                            ? mark("This concerns you, so it is for other staff to decide.")
                            : mark("Only an admin can reverse a sanction on one of the staff."));
        }
        AuditEntry reversal = log.save(entry.reversal(moderator, reason, clock.instant()));
        TakenMeasure ended = lift(entry);
        appeals.findById(id).filter(Appeal::isOpen).ifPresent(Appeal::grant);
        tellOwner(ended, mark("Your {0}, and that is now reversed. Reason: {1}", ended.outcome(), reason));
        return described.entries(moderator, List.of(reversal.id())).getFirst();
    }

    /** Undoes the effects of a measure that is no longer in force. */
    TakenMeasure lift(AuditEntry entry) {
        TakenMeasure ended = new TakenMeasure(
                entry, stored.find(entry.subject().kind(), entry.subject().id()).orElse(entry.subject()));
        enforcement.apply(ended.measure(), ended.subject());
        settlement.reopen(ended);
        return ended;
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

    private TakenMeasure takeOnce(TakenMeasure wanted, String reason) {
        Optional<AuditEntry> first = measures.repeatedBy(wanted.entry());
        if (first.isPresent()) {
            return new TakenMeasure(first.get(), wanted.subject());
        }
        measures.add(wanted.entry());
        enforcement.apply(wanted.measure(), wanted.subject());
        tellOwner(wanted, mark("Your {0}. Reason: {1}", wanted.outcome(), reason));
        return wanted;
    }

    private static List<Order.Step> steps(Order order) {
        List<Order.Step> steps = new ArrayList<>(List.of(new Order.Step(order.action(), order.subjects())));
        steps.addAll(Objects.requireNonNullElse(order.also(), List.of()));
        if (steps.size() > MOST_STEPS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "At most {0} actions can be taken together.", MOST_STEPS);
        }
        for (Order.Step step : steps) {
            Input.present("action", Input.present("action", step).action());
            int subjects = Input.present("list of subjects", step.subjects()).size();
            if (subjects < 1 || subjects > MOST_SUBJECTS) {
                throw new Refusal(UNPROCESSABLE_CONTENT, "An action takes 1 to {0} subjects.", MOST_SUBJECTS);
            }
        }
        return steps;
    }

    private void requireRank(Caller moderator, Measure measure, StoredSubject subject) {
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
    private void tellOwner(TakenMeasure taken, String text) {
        if (taken.measure() != Measure.DISMISS) {
            notifications.tell(
                    taken.subject().owner(),
                    Message.fromSite(
                            Notification.Kind.MODERATED, text, taken.subject().level()));
        }
    }
}
