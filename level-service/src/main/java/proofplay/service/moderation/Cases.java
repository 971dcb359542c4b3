package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.wire.Role;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.notifications.Notifier;

/** Gathers reports into cases, and settles them. */
@Component
class Cases {
    /** A claim lapses, so that an absent moderator blocks nobody for long. */
    static final String CLAIM_HOLDS = "s.claimed_at > now() - interval '2 hours'";

    private final Sql sql;
    private final Notifier notifier;

    Cases(Sql sql, Notifier notifier) {
        this.sql = sql;
        this.notifier = notifier;
    }

    /** Files a report, or with no reporter a flag. One that is still waiting from the same source is replaced, so it counts once. */
    long file(Target target, @Nullable Account reporter, String reason, int urgency, String details) {
        long id = sql.number("""
    insert into moderation_case (subject_kind, subject_id, account_id, level_id) values (?, ?, ?, ?)
    on conflict (subject_kind, subject_id) do update
    set opened_at = case when moderation_case.urgency = 0 then now() else moderation_case.opened_at end returning id""", target.kind(), target.id(), target.owner(), target.level());
        Long by = reporter == null ? null : reporter.id();
        sql.update(
                "delete from report where case_id = ? and settled_by is null and (reporter_id = ? or (reporter_id is null and reason = ?))",
                id,
                by,
                reason);
        long report = sql.number(
                "insert into report (case_id, reporter_id, reason, urgency, details, quote) values (?, ?, ?, ?, ?, ?) returning id",
                id,
                by,
                reason,
                urgency,
                details,
                target.quote());
        weigh(id);
        return report;
    }

    Optional<Long> about(Target target) {
        return sql.value(
                Long.class,
                "select id from moderation_case where subject_kind = ? and subject_id = ?",
                target.kind(),
                target.id());
    }

    /** The case's subject, even if that has since been deleted. */
    Target subject(long id) {
        return sql.first(
                        Target.class,
                        "select subject_kind as kind, subject_id as id, account_id as owner, level_id as level, '' as quote from moderation_case where id = ?",
                        id)
                .orElseThrow(() -> Refusal.noSuch("case with this id"));
    }

    /** Locks a case, and refuses if another moderator has claimed it. An admin may overrule a claim. */
    void requireFree(long id, Account moderator) {
        sql.column(Long.class, "select id from moderation_case where id = ? for no key update", id);
        sql.value(
                        String.class,
                        "select a.username from moderation_case s join account a on a.id = s.claimed_by where s.id = ? and a.id <> ? and "
                                + CLAIM_HOLDS,
                        id,
                        moderator.id())
                .filter(other -> !moderator.actsAs(Role.ADMIN))
                .ifPresent(other -> {
                    throw new Refusal(CONFLICT, other + " has claimed this case.");
                });
    }

    /** Settles the waiting reports by a log entry, and tells each reporter the outcome. */
    void settle(long id, Account moderator, long entry, String outcome) {
        requireFree(id, moderator);
        Target subject = subject(id);
        sql.column(
                        Long.class,
                        "update report set settled_by = ? where case_id = ? and settled_by is null returning reporter_id",
                        entry,
                        id)
                .forEach(reporter -> notifier.tell(
                        reporter,
                        Notifier.Kind.REPORT_SETTLED,
                        null,
                        "The " + subject.kind().word() + " that you reported was reviewed: " + outcome,
                        subject.level()));
        sql.update("update moderation_case set claimed_by = null where id = ?", id);
        weigh(id);
    }

    /** Puts the reports that an entry settled back in the queue. */
    void reopen(long entry) {
        sql
                .column(Long.class, "update report set settled_by = null where settled_by = ? returning case_id", entry)
                .stream()
                .distinct()
                .forEach(this::weigh);
    }

    private void weigh(long id) {
        sql.update(
                "update moderation_case s set urgency = (select coalesce(sum(urgency), 0) from report where case_id = s.id and settled_by is null) where id = ?",
                id);
    }
}
