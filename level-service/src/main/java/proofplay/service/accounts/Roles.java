package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.AdvisoryLocks;

/** Gives roles, and sees to it that the site always has an admin. */
@Service
public class Roles {
    private final AccountRepository accounts;
    private final AccountQueries queries;
    private final AdvisoryLocks locks;

    Roles(AccountRepository accounts, AccountQueries queries, AdvisoryLocks locks) {
        this.accounts = accounts;
        this.queries = queries;
        this.locks = locks;
    }

    /** Returns the role that the account had. */
    @Transactional
    public Role give(AccountId id, Role role) {
        Account account = accounts.findById(id).orElseThrow();
        Role before = account.role();
        if (role != before) {
            requireAnotherAdmin(id);
        }
        account.changeRole(role);
        return before;
    }

    public List<SiteStatus.Staff> staff() {
        return queries.staff();
    }

    /** Those in good standing. */
    public List<AccountId> admins() {
        return queries.adminsInGoodStanding();
    }

    /** Refuses to let the last admin in good standing go. Call it within the transaction that lets an account go. */
    void requireAnotherAdmin(AccountId leaving) {
        locks.lock("admins");
        if (queries.adminsInGoodStanding().equals(List.of(leaving))) {
            throw new Refusal(CONFLICT, "This is the only admin. Make another account an admin first.");
        }
    }
}
