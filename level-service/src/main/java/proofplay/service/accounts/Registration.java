package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.time.Clock;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.service.http.Refusal;
import proofplay.service.storage.AdvisoryLocks;

/** Makes accounts. */
@Service
class Registration {
    private final AccountRepository accounts;
    private final Passwords passwords;
    private final AdvisoryLocks locks;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Registration(
            AccountRepository accounts,
            Passwords passwords,
            AdvisoryLocks locks,
            TransactionTemplate transaction,
            ApplicationEventPublisher events,
            Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.locks = locks;
        this.transaction = transaction;
        this.events = events;
        this.clock = clock;
    }

    Account register(Credentials given) {
        String username = Account.requireUsername(Objects.toString(given.username(), ""));
        return create(username, passwords.hash(given.password()), Role.MEMBER)
                .orElseThrow(() -> new Refusal(CONFLICT, "The username " + username + " is taken."));
    }

    /** The new account, or empty if the name is taken. */
    Optional<Account> create(String username, String passwordHash, Role role) {
        return transaction.execute(status -> {
            locks.lock("username " + username.toLowerCase(Locale.ROOT));
            if (accounts.findByUsername(username).isPresent()) {
                return Optional.empty();
            }
            Account account = accounts.save(new Account(username, passwordHash, role, clock.instant()));
            events.publishEvent(new AccountRegistered(account.id()));
            return Optional.of(account);
        });
    }
}
