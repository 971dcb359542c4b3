package proofplay.service.accounts;

import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.wire.account.Confirmed;
import proofplay.service.access.Caller;

/** Deletes all that is stored about an account, in one transaction. */
@Service
class AccountDeletion {
    private final List<PersonalData> features;
    private final AccountRepository accounts;
    private final Roles roles;
    private final Passwords passwords;
    private final TransactionTemplate transaction;
    private final TakenNames names;

    AccountDeletion(
            List<PersonalData> features,
            AccountRepository accounts,
            Roles roles,
            Passwords passwords,
            TransactionTemplate transaction,
            TakenNames names) {
        this.features = features;
        this.accounts = accounts;
        this.roles = roles;
        this.passwords = passwords;
        this.transaction = transaction;
        this.names = names;
    }

    void delete(Caller caller, Confirmed given) {
        passwords.confirm(caller, given);
        transaction.executeWithoutResult(status -> {
            roles.requireAnotherAdmin(caller.id());
            Account account = accounts.getLockedById(caller.id());
            features.forEach(data -> data.delete(caller.id()));
            names.retire(account.username());
            account.erase();
        });
    }
}
