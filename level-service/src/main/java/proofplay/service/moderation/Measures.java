package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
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
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.notifications.Notifier;
import proofplay.service.publishing.Visibility;

/** Takes and reverses measures: each is logged, carried out, and explained to those whom it concerns. Moderators take turns. */
@Service
@Transactional
class Measures {
    static final int LONGEST_REASON = 1000;
    private static final int MOST_SUBJECTS = 100;
    private static final Duration LONGEST_SUSPENSION = Duration.ofDays(366);

    private final Sql sql;
    private final AuditLog log;
    private final Targets targets;
    private final Cases cases;
    private final Effects effects;
    private final Accounts accounts;
    private final Visibility visibility;
    private final Notifier notifier;
    private final Clock clock;

    Measures(
            Sql sql,
            AuditLog log,
            Targets targets,
            Cases cases,
            Effects effects,
            Accounts accounts,
            Visibility visibility,
            Notifier notifier,
            Clock clock) {
        this.sql = sql;
        this.log = log;
        this.targets = targets;
        this.cases = cases;
        this.effects = effects;
        this.accounts = accounts;
        this.visibility = visibility;
        this.notifier = notifier;
        this.clock = clock;
    }

    List<LogEntry> take(Account moderator, Order order) {
        takeTurn();
        Measure measure = Given.present("action", order.action());
        String reason = Given.required("reason", order.reason(), LONGEST_REASON);
        List<Subject> subjects = Given.present("list of subjects", order.subjects());
        if (subjects.isEmpty() || subjects.size() > MOST_SUBJECTS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "An action takes 1 to " + MOST_SUBJECTS + " subjects.");
        }
        Instant until = measure == Measure.SUSPEND ? expiry(order.until()) : null;
        List<Long> entries = new ArrayList<>();
        for (Target target : subjects.stream()
                .map(subject -> find(moderator, measure, Given.present("subject", subject)))
                .distinct()
                .toList()) {
            requireFit(moderator, measure, target);
            long entry = log.add(moderator, measure.word(), target, reason, until, null);
            entries.add(entry);
            effects.apply(measure, target);
            String what = target.kind().word() + " " + Effects.describe(measure) + ".";
            if (measure != Measure.PICK) {
                Stream.concat(cases.about(target).stream(), Stream.ofNullable(order.settles()))
                        .distinct()
                        .forEach(id -> cases.settle(id, moderator, entry, "the " + what));
            }
            if (measure != Measure.DISMISS) {
                notifier.tell(
                        target.owner(),
                        Notifier.Kind.MODERATED,
                        null,
                        "Your " + what + " Reason: " + reason,
                        target.level());
            }
        }
        return log.entries(entries);
    }

    LogEntry reverse(Account moderator, long id, String given) {
        takeTurn();
        String reason = Given.required("reason", given, LONGEST_REASON);
        AuditLog.Stored entry = log.inForce(id).orElseThrow(() -> Refusal.noSuch("measure in force with this id"));
        Measure measure = entry.measure();
        if (entry.accountId() == moderator.id()
                && entry.moderatorId() != moderator.id()
                && measure.isSanction()
                && !moderator.actsAs(Role.ADMIN)) {
            throw new Refusal(FORBIDDEN, "You cannot reverse a sanction against yourself. Appeal it.");
        }
        Optional<Target> present = targets.stored(entry.subjectKind(), entry.subjectId());
        Target target = present.orElse(new Target(entry.subjectKind(), entry.subjectId(), entry.accountId(), null, ""));
        long reversal = log.add(moderator, "reverse", target, reason, null, id);
        present.ifPresent(found -> effects.apply(measure, found));
        sql.update("update appeal set status = 'granted' where sanction_id = ? and status = 'open'", id);
        if (measure == Measure.DISMISS || measure == Measure.APPROVE) {
            cases.reopen(id);
        }
        if (measure != Measure.DISMISS) {
            notifier.tell(
                    target.owner(),
                    Notifier.Kind.MODERATED,
                    null,
                    "Your " + target.kind().word() + " " + Effects.describe(measure)
                            + ", and that is now reversed. Reason: " + reason,
                    target.level());
        }
        return log.entries(List.of(reversal)).getFirst();
    }

    /** Reverses every hiding of a level that is in force. */
    List<LogEntry> restore(Account moderator, String level, String reason) {
        takeTurn();
        Given.required("reason", reason, LONGEST_REASON);
        return log.inForce(Measure.HIDE, targets.seenBy(moderator, new Subject(Subject.Kind.LEVEL, level))).stream()
                .map(id -> reverse(moderator, id, reason))
                .toList();
    }

    void takeTurn() {
        sql.lock("moderation");
    }

    /** A case can be dismissed even when its comment or run has been deleted since. */
    private Target find(Account moderator, Measure measure, Subject subject) {
        if (measure == Measure.DISMISS && subject.kind() != Subject.Kind.ACCOUNT) {
            Optional<Long> id = cases.about(new Target(
                    Given.present("subject's kind", subject.kind()),
                    Given.required("subject's id", subject.id(), 200),
                    0,
                    null,
                    ""));
            if (id.isPresent()) {
                return cases.subject(id.get());
            }
        }
        return targets.seenBy(moderator, subject);
    }

    private void requireFit(Account moderator, Measure measure, Target target) {
        if (!measure.fits(target.kind())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "The action " + measure.word() + " does not apply to a subject of the kind "
                            + target.kind().word() + ".");
        }
        if (measure == Measure.APPROVE
                && !visibility.level(target.id(), moderator).held()) {
            throw new Refusal(CONFLICT, "The level " + target.id() + " is not held for review.");
        }
        if (target.kind() == Subject.Kind.ACCOUNT
                && measure.isSanction()
                && accounts.byId(target.owner()).role().atLeast(moderator.role())) {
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
}
