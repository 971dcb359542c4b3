package proofplay.service.moderation;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CaseId;
import proofplay.service.storage.Rows;

/** Cases as moderators read them. */
@Repository
class CaseQueries {
    private static final String SUMMARIES = """
            select s.id, s.level_id as level, s.urgency, s.opened_at, s.account_id, s.subject_id,
                (select username from account where id = s.account_id) as account,
                (select username from account where id = s.claimed_by and s.claimed_at > now() - :claimMinutes * interval '1 minute') as claimed_by,
                (select count(*) from report where case_id = s.id and settled_by is null) as reports,
                array(select distinct reason from report where case_id = s.id and (settled_by is null or s.urgency = 0)) as reasons,
            """ + SubjectQueries.DESCRIPTION + "from moderation_case s where ";

    private final JdbcClient jdbc;

    CaseQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Row(
            long id,
            Subject.Kind kind,
            String subjectId,
            String name,
            String label,
            @Nullable String level,
            AccountId accountId,
            String account,
            long urgency,
            long reports,
            List<String> reasons,
            @Nullable String claimedBy,
            Instant openedAt) {
        CaseSummary summary() {
            return new CaseSummary(
                    id, new Subject(kind, name), label, level, account, urgency, reports, reasons, claimedBy, openedAt);
        }
    }

    /** Most urgent first, and then oldest first. */
    Page<CaseSummary> open(Paging paging) {
        return paging.page(
                summaries(
                                SUMMARIES
                                        + "s.urgency > 0 and (-s.urgency, s.id) > (:calm, :id) order by s.urgency desc, s.id limit :rows")
                        .param("calm", paging.after(0, Long.MIN_VALUE))
                        .param("id", paging.after(1, 0))
                        .param("rows", paging.rows())
                        .query(Rows.of(Row.class))
                        .list(),
                Row::summary,
                last -> -last.urgency() + "." + last.id());
    }

    /** Newest first. */
    Page<CaseSummary> closed(Paging paging) {
        return paging.page(
                summaries(SUMMARIES + "s.urgency = 0 and s.id < :before order by s.id desc limit :rows")
                        .param("before", paging.before())
                        .param("rows", paging.rows())
                        .query(Rows.of(Row.class))
                        .list(),
                Row::summary,
                Row::id);
    }

    Optional<Row> find(CaseId id) {
        return summaries(SUMMARIES + "s.id = :id")
                .param("id", id)
                .query(Rows.of(Row.class))
                .optional();
    }

    List<CaseFile.Filed> newestReports(CaseId id) {
        return jdbc.sql("""
            select (select username from account where id = reporter_id) as reporter, reason, details, settled_by is not null as settled, created_at, quote
            from report where case_id = ? order by id desc limit 200""").param(id).query(Rows.of(CaseFile.Filed.class)).list();
    }

    List<AccountId> waitingReporters(CaseId id) {
        return jdbc.sql(
                        "select reporter_id from report where case_id = ? and settled_by is null and reporter_id is not null")
                .param(id)
                .query(Rows.of(AccountId.class))
                .list();
    }

    Optional<String> lastQuote(CaseId id) {
        return jdbc.sql("select quote from report where case_id = ? order by id desc limit 1")
                .param(id)
                .query(String.class)
                .optional();
    }

    Backlog backlog() {
        return jdbc.sql("""
            select count(*) as cases, min(opened_at) as oldest, (select count(*) from appeal where status = 'open') as appeals
            from moderation_case where urgency > 0""").query(Rows.of(Backlog.class)).single();
    }

    private JdbcClient.StatementSpec summaries(String sql) {
        return jdbc.sql(sql).param("claimMinutes", ModerationCase.CLAIM_LIFE.toMinutes());
    }
}
