package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.client.ImportLease;
import proofplay.api.text.MemberText;
import proofplay.api.text.Usernames;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;

/** Finds accounts, and makes the changes to them that other features ask for. */
@Service
public class Accounts {
    /** Owns the starter levels. */
    public static final String SYSTEM = "proofplay";

    private final AccountRepository accounts;
    private final AccountQueries queries;
    private final Clock clock;

    Accounts(AccountRepository accounts, AccountQueries queries, Clock clock) {
        this.accounts = accounts;
        this.queries = queries;
        this.clock = clock;
    }

    public Account require(String username) {
        return named(username).orElseThrow(() -> new Refusal(NOT_FOUND, "There is no account with this name."));
    }

    public Account byId(AccountId id) {
        return accounts.findById(id).orElseThrow();
    }

    public AccountId system() {
        return require(SYSTEM).id();
    }

    /** The account that a name such as "deleted #7" stands for in cases and in the log. */
    public static Optional<AccountId> deletedNamed(String name) {
        return name.startsWith(Account.DELETED)
                ? Optional.of(new AccountId(Input.id(name.substring(Account.DELETED.length()))))
                : Optional.empty();
    }

    @Transactional
    public void changeBio(AccountId id, @Nullable String bio) {
        accounts.getLockedById(id).changeBio(bio);
    }

    @Transactional
    public void setBanned(AccountId id, boolean banned) {
        byId(id).setBanned(banned);
    }

    @Transactional
    public void setSuspendedUntil(AccountId id, @Nullable Instant end) {
        byId(id).setSuspendedUntil(end);
    }

    @Transactional
    public void setRatingsDiscarded(AccountId id, boolean discarded) {
        byId(id).setRatingsDiscarded(discarded);
    }

    @Transactional
    public void setRunsStruck(AccountId id, boolean struck) {
        byId(id).setRunsStruck(struck);
    }

    @Transactional
    public void setUnlimitedUntil(AccountId id, Instant end) {
        byId(id).setUnlimitedUntil(end);
    }

    /** Whether an admin has lifted its limits, for an import. */
    public boolean isImporting(AccountId id) {
        return byId(id).isUnlimitedAt(clock.instant());
    }

    /** Whether a program has said that it is importing levels for the account, and has not ended. */
    public boolean holdsImportLease(AccountId id) {
        return byId(id).holdsImportLeaseAt(clock.instant());
    }

    /** Whether its new levels are expected to come many at a time, as those of an import and the starter levels do. */
    public boolean publishesInBulk(AccountId id) {
        Account account = byId(id);
        Instant now = clock.instant();
        return account.holdsImportLeaseAt(now)
                || account.isUnlimitedAt(now)
                || account.username().equals(SYSTEM);
    }

    @Transactional
    void renewImportLease(AccountId id) {
        byId(id).setImportingUntil(clock.instant().plus(ImportLease.LIFE));
    }

    @Transactional
    void endImportLease(AccountId id) {
        byId(id).setImportingUntil(null);
    }

    /** The answer holds until the caller's transaction ends, so a rating cannot slip past a moderator who is discarding the others. */
    public boolean areRatingsDiscarded(AccountId id) {
        return queries.ratingsDiscardedForShare(id);
    }

    Optional<Account> named(@Nullable String username) {
        return Optional.ofNullable(username)
                .map(MemberText::tidy)
                .filter(Usernames::isWellFormed)
                .flatMap(accounts::findByUsername);
    }
}
