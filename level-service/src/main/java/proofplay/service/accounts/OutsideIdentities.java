package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.account.SignInMethods;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.AdvisoryLocks;

/** Links members to who they are at providers. An identity is known by the provider's id for it, and never by an email address. */
@Service
@Transactional
class OutsideIdentities {
    private final OutsideIdentityRepository stored;
    private final IdentityQueries queries;
    private final AccountRepository accounts;
    private final TokenRepository tokens;
    private final AdvisoryLocks locks;
    private final Clock clock;

    OutsideIdentities(
            OutsideIdentityRepository stored,
            IdentityQueries queries,
            AccountRepository accounts,
            TokenRepository tokens,
            AdvisoryLocks locks,
            Clock clock) {
        this.stored = stored;
        this.queries = queries;
        this.accounts = accounts;
        this.tokens = tokens;
        this.locks = locks;
        this.clock = clock;
    }

    /** The advisory lock that serialises changes to who is linked to a provider. */
    static String lockOf(String provider) {
        return "identities at " + provider;
    }

    Optional<AccountId> holder(String provider, ProviderClient.Person person) {
        return stored.findByProviderIdAndSubject(provider, person.subject()).map(OutsideIdentity::account);
    }

    List<SignInMethods.Linked> of(AccountId account) {
        return queries.of(account);
    }

    void link(AccountId account, String provider, ProviderClient.Person person) {
        locks.lock(lockOf(provider));
        if (of(account).stream().anyMatch(linked -> linked.provider().equals(provider))) {
            throw new Refusal(CONFLICT, "Your account is linked to that provider already. Unlink it first.");
        }
        if (holder(provider, person).isPresent()) {
            throw new Refusal(CONFLICT, "That identity is linked to another account.");
        }
        stored.save(new OutsideIdentity(provider, person, account, clock.instant()));
    }

    /** Ends the member's other sign-ins through providers, since a token does not say which provider it came by. */
    void unlink(Caller caller, String provider) {
        AccountId account = caller.id();
        boolean hasPassword = accounts.getLockedById(account).hasPassword();
        List<SignInMethods.Linked> all = of(account);
        if (all.stream().noneMatch(each -> each.provider().equals(provider))) {
            throw new Refusal(NOT_FOUND, "Your account is not linked to that provider.");
        }
        if (!hasPassword
                && all.stream()
                        .noneMatch(each -> each.enabled() && !each.provider().equals(provider))) {
            throw new Refusal(CONFLICT, "This is your only way to sign in. Set a password first.");
        }
        stored.unlink(account, provider);
        tokens.revokeOthersThroughProviders(account, caller.token());
    }

    void deleteOf(AccountId account) {
        stored.deleteOf(account);
    }
}
