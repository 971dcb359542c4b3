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
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.storage.Rows;

/** The audit log as people read it: with names in place of numbers, and newest first. */
@Repository
class AuditQueries {
    /**
     * Staff learn no more about themselves than members do: not who acted, and nothing that shows a report. Each lookup is a scalar subquery, since
     * PostgreSQL may answer {@code exists} by hashing the whole log.
     */
    private static final String ENTRIES =
            """
            select * from (
                select s.id, s.action, s.reason, s.until, s.reverses, s.created_at, s.account_id,
                    (select username from account where id = s.moderator_id and :asStaff
                        and (not recused or s.moderator_id = :caller or s.action in ('role', 'settings'))) as moderator,
                    (select username from account where id = s.account_id) as account,
                    (select true from measure_in_force where id = s.id) is not null as in_force,
                    (select replaced_by from replaced_measure where id = s.id) as replaced_by,
                    (select status from appeal where sanction_id = s.id) as appeal,
            """ + StaffQueries.MAY_REVERSE + "as may_reverse," + SubjectQueries.DESCRIPTION
                    + "from audit_log s, lateral (select" + StaffQueries.RECUSED + """
                    as recused) reader
                where not recused or coalesce((select action from audit_log where id = s.reverses), s.action) not in ('dismiss', 'claim', 'release')
            ) entry where
            """;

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
            Instant createdAt,
            @Nullable Long replacedBy,
            boolean mayReverse) {
        LogEntry entry() {
            return new LogEntry(
                    id,
                    action,
                    moderator,
                    kind == null ? null : new Subject(kind, name),
                    account,
                    SubjectQueries.shortLabel(kind, label),
                    reason,
                    until,
                    reverses,
                    inForce,
                    appeal,
                    createdAt,
                    replacedBy,
                    inForce && mayReverse);
        }
    }

    /** Oldest first. */
    List<LogEntry> entries(Caller moderator, List<AuditEntryId> ids) {
        return read(select(moderator, true, "id = any(:ids) order by id")
                .param("ids", ids.stream().mapToLong(AuditEntryId::value).toArray()));
    }

    boolean mayReverse(Caller moderator, AuditEntryId entry) {
        return jdbc.sql("select" + StaffQueries.MAY_REVERSE + "from audit_log s where id = :id")
                .param("caller", moderator.id())
                .param("id", entry)
                .query(Boolean.class)
                .single();
    }

    /** Entries with the text in their action, reason, subject or names. */
    Page<LogEntry> search(Caller moderator, String text, Paging paging) {
        return page(
                select(
                                moderator,
                                true,
                                "strpos(lower(concat_ws(' ', action, reason, label, name, moderator, account)), lower(:text)) > 0"
                                        + PAGE)
                        .param("text", text),
                paging);
    }

    Page<LogEntry> about(Caller moderator, AccountId account, Paging paging) {
        return page(
                select(moderator, true, "account_id = :account and action not in ('claim', 'release')" + PAGE)
                        .param("account", account),
                paging);
    }

    /** What was done against a member, without the moderators' names. */
    Page<LogEntry> sanctions(Caller member, Paging paging) {
        return page(
                select(member, false, "account_id = :caller and action = any(:sanctions)" + PAGE)
                        .param(
                                "sanctions",
                                Stream.of(Measure.values())
                                        .filter(Measure::isSanction)
                                        .map(Measure::word)
                                        .toArray(String[]::new)),
                paging);
    }

    private JdbcClient.StatementSpec select(Caller reader, boolean asStaff, String condition) {
        return jdbc.sql(ENTRIES + condition).param("caller", reader.id()).param("asStaff", asStaff);
    }

    private static Page<LogEntry> page(JdbcClient.StatementSpec query, Paging paging) {
        return paging.page(read(query.param("before", paging.before()).param("rows", paging.rows())), LogEntry::id);
    }

    private static List<LogEntry> read(JdbcClient.StatementSpec query) {
        return query.query(Rows.of(Row.class)).list().stream().map(Row::entry).toList();
    }
}
