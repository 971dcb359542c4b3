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
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CaseId;
import proofplay.service.storage.Rows;

/** Cases as moderators read them. */
@Repository
class CaseQueries {
    /** The reasons are found by a loose index scan, which reads one report for each. An open case has those of its waiting reports. */
    private static final String SUMMARIES =
            """
            select s.id, s.level_id as level, s.urgency, s.opened_at, s.account_id, s.subject_id, s.waiting as reports,
                (select username from account where id = s.account_id) as account,
                (select username from account join acting_staff using (id) where id = s.claimed_by
                    and s.claimed_at > now() - :claimMinutes * interval '1 minute' and (id <> s.account_id or not is_recused(id))) as claimed_by,
                array(with recursive given (reason) as (
                        select ''::text union all select following.reason from given, lateral (
                            select reason from report where case_id = s.id and (settled_by is null) = (s.urgency > 0) and reason > given.reason
                            order by reason limit 1) following)
                    select reason from given where reason <> '') as reasons,
            """ + SubjectQueries.DESCRIPTION + "from moderation_case s where not" + StaffQueries.RECUSED + "and ";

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
                    id,
                    new Subject(kind, name),
                    SubjectQueries.shortLabel(kind, label),
                    level,
                    account,
                    urgency,
                    reports,
                    reasons,
                    claimedBy,
                    openedAt);
        }
    }

    /** Most urgent first, and then oldest first. */
    Page<CaseSummary> open(Caller moderator, Paging paging) {
        return paging.page(
                summaries(
                                moderator,
                                "s.urgency > 0 and (-s.urgency, s.id) > (:calm, :id) order by -s.urgency, s.id limit :rows")
                        .param("calm", paging.after(0, Long.MIN_VALUE))
                        .param("id", paging.after(1, 0))
                        .param("rows", paging.rows())
                        .query(Rows.of(Row.class))
                        .list(),
                Row::summary,
                last -> -last.urgency() + "." + last.id());
    }

    /** Newest first. */
    Page<CaseSummary> closed(Caller moderator, Paging paging) {
        return paging.page(
                summaries(moderator, "s.urgency = 0 and s.id < :before order by s.id desc limit :rows")
                        .param("before", paging.before())
                        .param("rows", paging.rows())
                        .query(Rows.of(Row.class))
                        .list(),
                Row::summary,
                Row::id);
    }

    Optional<Row> find(Caller moderator, CaseId id) {
        return summaries(moderator, "s.id = :id")
                .param("id", id)
                .query(Rows.of(Row.class))
                .optional();
    }

    private record ReportRow(
            long id,
            @Nullable String reporter,
            String reason,
            String details,
            boolean settled,
            Instant createdAt,
            String quote) {
        CaseFile.Filed filed() {
            return new CaseFile.Filed(reporter, reason, details, settled, createdAt, quote);
        }
    }

    /** Newest first, with names in place of {@linkplain Flags#mention mentions}. */
    Page<CaseFile.Filed> reports(CaseId id, Paging paging) {
        return paging.page(
                jdbc.sql("""
                    select id, (select username from account where id = reporter_id) as reporter, reason, settled_by is not null as settled, created_at, quote,
                        case when reporter_id is not null or details = '' then details else (
                            select string_agg(coalesce((select username from account where id = part[2]::bigint), part[1]), '' order by place)
                            from regexp_matches(details, '(<@([0-9]{1,18})>|<|[^<]+)', 'g') with ordinality parts (part, place)) end as details
                    from report where case_id = ? and (case_id, id) < (?, ?) order by case_id desc, id desc limit ?""")
                        .params(id, id, paging.before(), paging.rows())
                        .query(Rows.of(ReportRow.class))
                        .list(),
                ReportRow::filed,
                ReportRow::id);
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

    Backlog backlog(AccountId moderator, long appeals) {
        return jdbc.sql("select count(*) as cases, min(opened_at) as oldest, :appeals as appeals from ("
                        + "select opened_at from moderation_case s where urgency > 0 and not" + StaffQueries.RECUSED
                        + "order by opened_at limit :most) waiting")
                .param("caller", moderator)
                .param("appeals", appeals)
                .param("most", Backlog.MOST_COUNTED)
                .query(Rows.of(Backlog.class))
                .single();
    }

    private JdbcClient.StatementSpec summaries(Caller moderator, String condition) {
        return jdbc.sql(SUMMARIES + condition)
                .param("caller", moderator.id())
                .param("claimMinutes", ModerationCase.CLAIM_LIFE.toMinutes());
    }
}
