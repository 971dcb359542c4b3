package proofplay.service.moderation;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.wire.Page;
import proofplay.api.wire.Word;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Sql;

/** What staff have done. The database refuses to change or delete an entry. */
@Component
public class AuditLog {
    private static final String ENTRIES = """
    select * from (
        select s.id, s.action, s.reason, s.until, s.reverses, s.created_at, s.account_id, s.moderator_id, %s,
            (select username from account where id = s.moderator_id and :named) as moderator,
            (select username from account where id = s.account_id) as account,
            exists (select from measure_in_force where id = s.id) as in_force,
            (select status from appeal where sanction_id = s.id) as appeal
        from audit_log s) entry
    """.formatted(Targets.DESCRIPTION);

    private final Sql sql;

    AuditLog(Sql sql) {
        this.sql = sql;
    }

    /** An entry as it is stored. */
    record Stored(
            long id, String action, long moderatorId, Subject.Kind subjectKind, String subjectId, long accountId) {
        Measure measure() {
            return Word.find(Measure.class, action).orElseThrow();
        }
    }

    /** Notes staff work that is no measure, about an account or about nothing in particular. */
    public void note(Account moderator, String action, @Nullable Account about, String words) {
        add(
                moderator,
                action,
                about == null
                        ? null
                        : new Target(Subject.Kind.ACCOUNT, String.valueOf(about.id()), about.id(), null, ""),
                words,
                null,
                null);
    }

    long add(
            Account moderator,
            String action,
            @Nullable Target target,
            String reason,
            @Nullable Instant until,
            @Nullable Long reverses) {
        Optional<Target> about = Optional.ofNullable(target);
        return sql.number(
                "insert into audit_log (action, moderator_id, subject_kind, subject_id, account_id, reason, until, reverses) values (?, ?, ?, ?, ?, ?, ?, ?) returning id",
                action,
                moderator.id(),
                about.map(Target::kind).orElse(null),
                about.map(Target::id).orElse(null),
                about.map(Target::owner).orElse(null),
                reason,
                until,
                reverses);
    }

    Optional<Stored> inForce(long id) {
        return sql.first(Stored.class, "select * from measure_in_force where id = ?", id);
    }

    List<Long> inForce(Measure measure, Target target) {
        return sql.column(
                Long.class,
                "select id from measure_in_force where action = ? and subject_kind = ? and subject_id = ?",
                measure,
                target.kind(),
                target.id());
    }

    List<LogEntry> entries(List<Long> ids) {
        return sql.list(
                LogEntry.class,
                ENTRIES + "where id = any(:ids) order by id",
                Map.of("named", true, "ids", ids.toArray(Long[]::new)));
    }

    /** Entries with the text in their action, reason, subject or names, newest first. */
    Page<LogEntry> search(String text, Paging paging) {
        return page(
                "strpos(lower(concat_ws(' ', action, reason, label, subject ->> 'id', moderator, account)), lower(:given)) > 0",
                text,
                true,
                paging);
    }

    Page<LogEntry> about(long account, Paging paging) {
        return page("account_id = :given and action not in ('claim', 'release')", account, true, paging);
    }

    /** What was done against an account, without the moderators' names. */
    Page<LogEntry> sanctions(Account account, Paging paging) {
        String words = Stream.of(Measure.values())
                .filter(Measure::isSanction)
                .map(measure -> "'" + measure.word() + "'")
                .collect(Collectors.joining(", "));
        return page("account_id = :given and action in (" + words + ")", account.id(), false, paging);
    }

    private Page<LogEntry> page(String condition, Object given, boolean named, Paging paging) {
        return paging.page(
                sql.list(
                        LogEntry.class,
                        ENTRIES + "where " + condition + " and id < :before order by id desc limit :rows",
                        Map.of("given", given, "named", named, "before", paging.before(), "rows", paging.rows())),
                LogEntry::id);
    }
}
