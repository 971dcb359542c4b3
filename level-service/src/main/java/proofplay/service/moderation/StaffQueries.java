package proofplay.service.moderation;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.access.Caller;
import proofplay.service.ids.AccountId;

/** Who of the staff may decide what. Nobody decides what concerns themselves while someone else can. */
@Repository
class StaffQueries {
    /**
     * The {@code staff} whose role lets them reverse the log entry {@code s}. A sanction on one of the staff is an admin's to reverse, as it was an
     * admin's to take.
     */
    static final String RANKING_FOR_ENTRY = """
             from acting_staff staff where (s.subject_kind <> 'account' or s.action = 'dismiss' or staff.role = 'admin'
                or (select role from account where id = s.account_id) = 'member')
            """;

    /** Whether {@code :caller} may reverse the log entry {@code s}, given that it is in force. */
    static final String MAY_REVERSE = " :caller in (select staff.id" + RANKING_FOR_ENTRY
            + "order by staff.id = s.account_id fetch first row with ties) ";

    /** Whether the row {@code s} concerns {@code :caller}, who must leave it to others. */
    static final String RECUSED = " (s.account_id is not distinct from :caller and (select is_recused(:caller))) ";

    private final JdbcClient jdbc;

    StaffQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Whether a moderator must leave what belongs to {@code owner} to others. */
    boolean isRecused(Caller moderator, AccountId owner) {
        return moderator.id().equals(owner) && isRecusedStaff(owner);
    }

    /** Whether an account is one of the staff, and others would decide its cases. */
    boolean isRecusedStaff(AccountId account) {
        return jdbc.sql("select role <> 'member' and is_recused(id) from account where id = ?")
                .param(account)
                .query(Boolean.class)
                .single();
    }

    /** Whether an account could decide a case against {@code owner} at this moment. */
    boolean canDecide(AccountId account, AccountId owner) {
        return jdbc.sql("select exists (select from acting_staff where id = ? and (id <> ? or not is_recused(id)))")
                .params(account, owner)
                .query(Boolean.class)
                .single();
    }
}
