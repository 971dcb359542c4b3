package proofplay.service.accounts;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.text.MemberText;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.NewAccount;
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
    private final Invitations invitations;

    Registration(
            AccountRepository accounts,
            TakenNames names,
            Passwords passwords,
            AccountRecovery recovery,
            AdvisoryLocks locks,
            TransactionTemplate transaction,
            ApplicationEventPublisher events,
            Clock clock,
            Invitations invitations) {
        this.accounts = accounts;
        this.names = names;
        this.passwords = passwords;
        this.recovery = recovery;
        this.locks = locks;
        this.transaction = transaction;
        this.events = events;
        this.clock = clock;
        this.invitations = invitations;
    }

    /** A new account with its first recovery codes, which are seen only this once. */
    record Registered(@JsonUnwrapped AccountInfo account, List<String> recoveryCodes) {}

    /** The same, as it is stored. */
    record Made(Account account, List<String> recoveryCodes) {}

    Registered register(NewAccount given) {
        // So that whoever is not wanted hears of that first, and costs no hash.
        transaction.executeWithoutResult(status -> {
            invitations.admit(given.invitation());
            status.setRollbackOnly();
        });
        username(given.username());
        String hash = passwords.hash(given.password());
        Made made = transaction.execute(status -> add(given.username(), hash, given.invitation()));
        Account account = made.account();
        return new Registered(
                new AccountInfo(account.username(), account.createdAt(), account.role(), null, 0),
                made.recoveryCodes());
    }

    /** Within the caller's transaction. */
    Made add(@Nullable String typedName, String passwordHash, @Nullable String invitation) {
        invitations.admit(invitation);
        String username = username(typedName);
        names.requireFree(username);
        Account account = store(username, passwordHash, Role.MEMBER);
        return new Made(account, recovery.replaceRecoveryCodes(account.id()));
    }

    /** Within the caller's transaction, makes the account {@code admin}, unless a replica just has. Says whether it did. */
    boolean addFirstAdmin(String passwordHash) {
        locks.lock("first admin");
        boolean absent = accounts.findByUsername(FirstPassword.USERNAME).isEmpty();
        if (absent) {
            store(FirstPassword.USERNAME, passwordHash, Role.ADMIN);
        }
        return absent;
    }

    private Account store(String username, String passwordHash, Role role) {
        Account account = accounts.save(new Account(username, passwordHash, role, clock.instant()));
        events.publishEvent(new AccountRegistered(account.id()));
        return account;
    }

    private static String username(@Nullable String typed) {
        return Account.requireUsername(MemberText.tidy(Objects.toString(typed, "")));
    }
}
