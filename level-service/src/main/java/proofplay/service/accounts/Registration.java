package proofplay.service.accounts;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.text.MemberText;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.service.storage.AdvisoryLocks;

/** Makes accounts. */
@Service
class Registration {
    private final AccountRepository accounts;
    private final TakenNames names;
    private final Passwords passwords;
    private final AccountRecovery recovery;
    private final AdvisoryLocks locks;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Registration(
            AccountRepository accounts,
            TakenNames names,
            Passwords passwords,
            AccountRecovery recovery,
            AdvisoryLocks locks,
            TransactionTemplate transaction,
            ApplicationEventPublisher events,
            Clock clock) {
        this.accounts = accounts;
        this.names = names;
        this.passwords = passwords;
        this.recovery = recovery;
        this.locks = locks;
        this.transaction = transaction;
        this.events = events;
        this.clock = clock;
    }

    /** A new account with its first recovery codes, which are seen only this once. */
    record Registered(@JsonUnwrapped AccountInfo account, List<String> recoveryCodes) {}

    Registered register(Credentials given) {
        String username = Account.requireUsername(MemberText.tidy(Objects.toString(given.username(), "")));
        String hash = passwords.hash(given.password());
        return transaction.execute(status -> {
            names.requireFree(username);
            Account account = store(username, hash, Role.MEMBER);
            return new Registered(
                    new AccountInfo(account.username(), account.createdAt(), account.role(), null, 0),
                    recovery.replaceRecoveryCodes(account.id()));
        });
    }

    /** Within the caller's transaction, makes the account {@code admin}, unless a replica just has. Says whether it did. */
    boolean addFirstAdmin(String passwordHash) {
        locks.lock("first admin");
        boolean absent = accounts.findByUsername("admin").isEmpty();
        if (absent) {
            store("admin", passwordHash, Role.ADMIN);
        }
        return absent;
    }

    private Account store(String username, String passwordHash, Role role) {
        Account account = accounts.save(new Account(username, passwordHash, role, clock.instant()));
        events.publishEvent(new AccountRegistered(account.id()));
        return account;
    }
}
