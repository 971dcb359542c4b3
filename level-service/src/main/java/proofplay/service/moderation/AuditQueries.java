package proofplay.service.moderation;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.storage.Rows;

/** The audit log as people read it: with names in place of numbers, and newest first. */
@Repository
class AuditQueries {
    private static final String ENTRIES = """
            select * from (
                select s.id, s.action, s.reason, s.until, s.reverses, s.created_at, s.account_id,
                    (select username from account where id = s.moderator_id and :named) as moderator,
                    (select username from account where id = s.account_id) as account,
                    exists (select from measure_in_force where id = s.id) as in_force,
                    (select status from appeal where sanction_id = s.id) as appeal,
            """ + SubjectQueries.DESCRIPTION + "from audit_log s) entry where ";
    private static final String PAGE = " and id < :before order by id desc limit :rows";

    private final JdbcClient jdbc;

    AuditQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Row(
            long id,
            String action,
            @Nullable String moderator,
            Subject.@Nullable Kind kind,
            String name,
            @Nullable String account,
            String label,
            String reason,
            @Nullable Instant until,
            @Nullable Long reverses,
            boolean inForce,
            @Nullable String appeal,
            Instant createdAt) {
        LogEntry entry() {
            return new LogEntry(
                    id,
                    action,
                    moderator,
                    kind == null ? null : new Subject(kind, name),
                    account,
                    label,
                    reason,
                    until,
                    reverses,
                    inForce,
                    appeal,
                    createdAt);
        }
    }

    /** Oldest first. */
    List<LogEntry> entries(List<AuditEntryId> ids) {
        return read(jdbc.sql(ENTRIES + "id = any(:ids) order by id")
                .param("named", true)
                .param("ids", ids.stream().mapToLong(AuditEntryId::value).toArray()));
    }

    /** Entries with the text in their action, reason, subject or names. */
    Page<LogEntry> search(String text, Paging paging) {
        return page(
                jdbc.sql(ENTRIES
                                + "strpos(lower(concat_ws(' ', action, reason, label, name, moderator, account)), lower(:text)) > 0"
                                + PAGE)
                        .param("text", text)
                        .param("named", true),
                paging);
    }

    Page<LogEntry> about(AccountId account, Paging paging) {
        return page(
                jdbc.sql(ENTRIES + "account_id = :account and action not in ('claim', 'release')" + PAGE)
                        .param("account", account)
                        .param("named", true),
                paging);
    }

    /** What was done against an account, without the moderators' names. */
    Page<LogEntry> sanctions(AccountId account, Paging paging) {
        return page(
                jdbc.sql(ENTRIES + "account_id = :account and action = any(:sanctions)" + PAGE)
                        .param("account", account)
                        .param(
                                "sanctions",
                                Stream.of(Measure.values())
                                        .filter(Measure::isSanction)
                                        .map(Measure::word)
                                        .toArray(String[]::new))
                        .param("named", false),
                paging);
    }

    private static Page<LogEntry> page(JdbcClient.StatementSpec query, Paging paging) {
        return paging.page(read(query.param("before", paging.before()).param("rows", paging.rows())), LogEntry::id);
    }

    private static List<LogEntry> read(JdbcClient.StatementSpec query) {
        return query.query(Rows.of(Row.class)).list().stream().map(Row::entry).toList();
    }
}
