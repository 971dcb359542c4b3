package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.account.SignInMethods;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.AdvisoryLocks;

/** Links members to who they are at providers. An identity is known by the provider's id for it, and never by an email address. */
@Service
@Transactional
class OutsideIdentities {
    private final OutsideIdentityRepository stored;
    private final AccountRepository accounts;
    private final AdvisoryLocks locks;
    private final Clock clock;

    OutsideIdentities(OutsideIdentityRepository stored, AccountRepository accounts, AdvisoryLocks locks, Clock clock) {
        this.stored = stored;
        this.accounts = accounts;
        this.locks = locks;
        this.clock = clock;
    }

    Optional<AccountId> holder(String provider, ProviderClient.Person person) {
        return stored.findByProviderIdAndSubject(provider, person.subject()).map(OutsideIdentity::account);
    }

    List<SignInMethods.Linked> of(AccountId account) {
        return stored.findByAccountIdOrderByProviderId(account).stream()
                .map(OutsideIdentity::describe)
                .toList();
    }

    void link(AccountId account, String provider, ProviderClient.Person person) {
        locks.lock("identities at " + provider);
        if (holder(provider, person).isPresent()
                || of(account).stream().anyMatch(linked -> linked.provider().equals(provider))) {
            throw new Refusal(
                    CONFLICT,
                    "That identity is linked to an account already, or your account to another at that provider.");
        }
        stored.save(new OutsideIdentity(provider, person, account, clock.instant()));
    }

    void unlink(AccountId account, String provider) {
        boolean hasPassword = accounts.getLockedById(account).hasPassword();
        List<OutsideIdentity> all = stored.findByAccountIdOrderByProviderId(account);
        OutsideIdentity identity = all.stream()
                .filter(each -> each.describe().provider().equals(provider))
                .findFirst()
                .orElseThrow(() -> new Refusal(NOT_FOUND, "Your account is not linked to that provider."));
        if (!hasPassword && all.size() == 1) {
            throw new Refusal(CONFLICT, "This is your only way to sign in. Set a password first.");
        }
        stored.delete(identity);
    }

    void deleteOf(AccountId account) {
        stored.deleteOf(account);
    }
}
