package proofplay.service.admin;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.moderation.AuditLog;
import proofplay.service.notifications.Notifier;

/** Gives roles, and sees to it that the site always has an admin. */
@Component
public class Staff {
    private final Sql sql;
    private final AuditLog log;
    private final Notifier notifier;

    Staff(Sql sql, AuditLog log, Notifier notifier) {
        this.sql = sql;
        this.log = log;
        this.notifier = notifier;
    }

    /** Refuses to let the last admin in good standing go. Call it within the transaction that lets an account go. */
    public void requireAnotherAdmin(Account leaving) {
        sql.lock("admins");
        List<Long> admins = sql.column(
                Long.class,
                "select id from account where role = 'admin' and not banned and coalesce(suspended_until < now(), true)");
        if (admins.equals(List.of(leaving.id()))) {
            throw new Refusal(CONFLICT, "This is the only admin. Make another account an admin first.");
        }
    }

    @Transactional
    void appoint(Account admin, Account account, Role role) {
        if (account.passwordHash() == null) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The system account takes no role.");
        }
        if (role != account.role()) {
            requireAnotherAdmin(account);
            sql.update("update account set role = ? where id = ?", role, account.id());
            log.note(admin, "role", account, "From " + account.role().word() + " to " + role.word());
            notifier.tell(
                    account.id(),
                    Notifier.Kind.MODERATED,
                    admin.id(),
                    "changed your role to " + role.word() + ".",
                    null);
        }
    }

    List<SiteStatus.Staff> all() {
        return sql.list(
                SiteStatus.Staff.class,
                "select username, role from account where role <> 'member' order by role, lower(username)");
    }
}
