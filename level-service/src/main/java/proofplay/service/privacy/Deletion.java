package proofplay.service.privacy;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.accounts.Account;
import proofplay.service.admin.Staff;
import proofplay.service.http.Sql;
import proofplay.service.ranking.Tally;
import proofplay.service.runs.Milestones;

/** Deletes an account's data. Its row stays under a name that nobody can register, for the audit log to refer to. */
@Component
class Deletion {
    private static final List<String> STEPS = List.of(
            "delete from moderation_case where account_id = :id",
            "delete from level where author_id = :id",
            "delete from run where player_id = :id",
            "delete from rating where account_id = :id",
            "delete from play where account_id = :id",
            "delete from hint_taken where account_id = :id",
            "delete from comment where author_id = :id",
            "delete from draft where account_id = :id",
            "delete from collection where owner_id = :id",
            "delete from follow where follower_id = :id or author_id = :id",
            "delete from notification where account_id = :id or actor_id = :id",
            "delete from appeal where sanction_id in (select id from audit_log where account_id = :id)",
            "update report set details = '' where reporter_id = :id",
            "update moderation_case set claimed_by = null where claimed_by = :id",
            "delete from token where account_id = :id",
            "delete from one_time_code where account_id = :id",
            "delete from device_code where approved_by = :id",
            "update account set username = 'deleted #' || id, password_hash = null, email = null, bio = '', role = 'member', deleted = true where id = :id");

    private final Sql sql;
    private final Tally tally;
    private final Milestones milestones;
    private final Staff staff;

    Deletion(Sql sql, Tally tally, Milestones milestones, Staff staff) {
        this.sql = sql;
        this.tally = tally;
        this.milestones = milestones;
        this.staff = staff;
    }

    @Transactional
    void delete(Account account) {
        staff.requireAnotherAdmin(account);
        sql.column(Long.class, "select id from account where id = ? for no key update", account.id());
        Map<String, Long> id = Map.of("id", account.id());
        List<String> touched = sql.column(String.class, """
    select id from level where id in (select level_id from rating where account_id = :id
        union select level_id from play where account_id = :id) order by id for no key update""", id);
        List<Long> led = milestones.heldBy(account.id());
        STEPS.forEach(step -> sql.update(step, id));
        led.forEach(milestones::rebuild);
        touched.forEach(tally::recount);
    }
}
