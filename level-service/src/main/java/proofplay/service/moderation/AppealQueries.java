package proofplay.service.moderation;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.storage.Rows;

/** The open appeals, and who may decide each. */
@Repository
class AppealQueries {
    /** Of those who could reverse the sanction {@code s}: whoever had no part in it, or else the one who acted, or else the appellant. */
    private static final String DECIDERS = "(select staff.id" + StaffQueries.RANKING_FOR_ENTRY
            + "order by staff.id = s.account_id, staff.id = s.moderator_id fetch first row with ties)";

    private static final String WAITING =
            " from appeal p join audit_log s on s.id = p.sanction_id where p.status = 'open' and :caller in "
                    + DECIDERS;

    private final JdbcClient jdbc;

    AppealQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Waiting(
            AuditEntryId sanctionId,
            String text,
            Instant createdAt,
            String content,
            @Nullable String level,
            @Nullable Long caseId) {}

    List<AccountId> decidersOf(AuditEntryId sanction) {
        return jdbc.sql("select decider.id from audit_log s, lateral " + DECIDERS + " decider where s.id = ?")
                .param(sanction)
                .query(Rows.of(AccountId.class))
                .list();
    }

    /** Oldest sanction first. An account that was sanctioned from the case of a comment, say, is shown with that comment. */
    List<Waiting> waitingFor(AccountId moderator, long after, int rows) {
        return jdbc.sql("with page as (select p.*, s.subject_kind, s.subject_id, s.case_id" + WAITING + """
                    and p.sanction_id > :after order by p.sanction_id limit :rows)
                select page.sanction_id, page.text, page.created_at, c.id as case_id, subject.level,
                    coalesce(subject.quote, (select quote from report where case_id = c.id order by id desc limit 1), '') as content
                from page left join lateral (
                        select * from moderation_case s where id = coalesce(
                            page.case_id,
                            (select id from moderation_case where (subject_kind, subject_id) = (page.subject_kind, page.subject_id)),
                            (select case_id from report where settled_by = page.sanction_id limit 1)) and not
                """
                        + StaffQueries.RECUSED + """
                        limit 1) c on true
                    cross join lateral (select coalesce(c.subject_kind, page.subject_kind) as subject_kind, coalesce(c.subject_id, page.subject_id) as subject_id) s
                    left join lateral
                """ + SubjectQueries.LOOKUP
                        + "subject on true order by page.sanction_id")
                .param("caller", moderator)
                .param("after", after)
                .param("rows", rows)
                .query(Rows.of(Waiting.class))
                .list();
    }

    long countWaitingFor(AccountId moderator, int most) {
        return jdbc.sql("select count(*) from (select" + WAITING + " limit :most) waiting")
                .param("caller", moderator)
                .param("most", most)
                .query(Long.class)
                .single();
    }

    /** Moves an open appeal to the entry that replaces its sanction. */
    void carryOver(AuditEntryId sanction, AuditEntryId replacement) {
        jdbc.sql("update appeal set sanction_id = ? where sanction_id = ? and status = 'open'")
                .params(replacement, sanction)
                .update();
    }
}
