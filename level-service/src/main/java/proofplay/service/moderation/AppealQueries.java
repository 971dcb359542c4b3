package proofplay.service.moderation;

import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.storage.Rows;

/** Who may decide which open appeal: any of the staff in good standing but the two whom it concerns, or else the one who acted. */
@Repository
class AppealQueries {
    private static final String DECIDERS = """
            with staff as (select id from account where role <> 'member' and not banned and coalesce(suspended_until < now(), true)),
            decider as (
                select p.*, staff.id as moderator from appeal p join audit_log s on s.id = p.sanction_id, staff
                where p.status = 'open' and case when staff.id = s.moderator_id
                    then not exists (select from staff other where other.id not in (s.moderator_id, s.account_id))
                    else staff.id <> s.account_id end)
            """;

    private final JdbcClient jdbc;

    AppealQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Waiting(AuditEntryId sanctionId, String text, Instant createdAt) {}

    List<AccountId> decidersOf(AuditEntryId sanction) {
        return jdbc.sql(DECIDERS + "select moderator from decider where sanction_id = ?")
                .param(sanction)
                .query(Rows.of(AccountId.class))
                .list();
    }

    /** Oldest sanction first. */
    List<Waiting> waitingFor(AccountId moderator, long after, int rows) {
        return jdbc.sql(DECIDERS
                        + "select * from decider where moderator = ? and sanction_id > ? order by sanction_id limit ?")
                .params(moderator, after, rows)
                .query(Rows.of(Waiting.class))
                .list();
    }
}
