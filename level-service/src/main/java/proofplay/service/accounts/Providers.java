package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import proofplay.api.wire.site.Provider;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.AdvisoryLocks;

/** The providers that admins have set up. Nothing that an admin does to one deletes its members' links. */
@Service
public class Providers {
    private static final int MOST_ENABLED = 10;
    private static final int MOST = 50;

    private final ProviderRepository stored;
    private final OutsideIdentityRepository identities;
    private final IdentityQueries queries;
    private final ProviderClient client;
    private final Codes codes;
    private final AdvisoryLocks locks;
    private final ApplicationEventPublisher events;

    Providers(
            ProviderRepository stored,
            OutsideIdentityRepository identities,
            IdentityQueries queries,
            ProviderClient client,
            Codes codes,
            AdvisoryLocks locks,
            ApplicationEventPublisher events) {
        this.stored = stored;
        this.identities = identities;
        this.queries = queries;
        this.client = client;
        this.codes = codes;
        this.locks = locks;
        this.events = events;
    }

    public List<Provider.Offer> offers() {
        return stored.findAllByOrderById().stream()
                .filter(StoredProvider::isEnabled)
                .map(provider -> new Provider.Offer(provider.getId(), provider.name()))
                .toList();
    }

    public List<Provider> all() {
        Map<String, IdentityQueries.Usage> usage = queries.usage();
        return stored.findAllByOrderById().stream()
                .map(provider -> {
                    IdentityQueries.Usage used =
                            usage.getOrDefault(provider.getId(), new IdentityQueries.Usage(provider.getId(), 0, 0));
                    return provider.describe(used.members(), used.dependants());
                })
                .toList();
    }

    /**
     * Checks a new or changed provider, which takes a call to it unless it is to be off. What is returned stores it and says whether that changed
     * anything. It must run in a transaction.
     */
    public BooleanSupplier prepare(Caller admin, String id, Provider given) {
        List<StoredProvider> all = stored.findAllByOrderById();
        StoredProvider provider = all.stream()
                .filter(each -> each.getId().equals(id))
                .findFirst()
                .orElseGet(() -> new StoredProvider(id, given));
        boolean wasEnabled = provider.isEnabled();
        long enabled = all.stream().filter(StoredProvider::isEnabled).count();
        boolean changes = provider.change(given);
        if ((provider.isNew() && all.size() >= MOST)
                || (provider.isEnabled() && !wasEnabled && enabled >= MOST_ENABLED)) {
            throw new Refusal(
                    CONFLICT, "A site has at most {0} providers, of which {1} can be on.", MOST, MOST_ENABLED);
        }
        if (provider.isEnabled()) {
            client.check(provider);
        }
        return () -> {
            if (wasEnabled && !provider.isEnabled()) {
                warnDependants(admin, provider);
            }
            stored.save(provider);
            return changes;
        };
    }

    /** Within the caller's transaction, deletes one that nobody is linked to, and turns any other off. Says what it did. */
    public Removal remove(Caller admin, String id) {
        StoredProvider provider = require(id);
        locks.lock(OutsideIdentities.lockOf(id));
        if (!identities.existsByProviderId(id)) {
            stored.delete(provider);
            return Removal.DELETED;
        }
        if (!provider.isEnabled()) {
            return Removal.ALREADY_OFF;
        }
        warnDependants(admin, provider);
        provider.disable();
        return Removal.TURNED_OFF;
    }

    /** What removing a provider came to. */
    public enum Removal {
        DELETED,
        TURNED_OFF,
        ALREADY_OFF
    }

    /** The code of a link that sets a password. It is only for a member who has lost their way in with a provider, so an admin can take over no other account. */
    public String newRecoveryLink(Account account) {
        if (account.hasPassword() || !queries.areAllOff(account.id())) {
            throw new Refusal(
                    CONFLICT,
                    "A recovery link is only for a member who has no password, and whose providers are all turned off.");
        }
        return codes.addRecoveryLink(account.id());
    }

    StoredProvider requireEnabled(@Nullable String id) {
        StoredProvider provider = require(id);
        if (!provider.isEnabled()) {
            throw new Refusal(
                    NOT_FOUND,
                    "Signing in through {0} is turned off. Use your password, or recover your account.",
                    provider.name());
        }
        return provider;
    }

    private void warnDependants(Caller admin, StoredProvider provider) {
        List<AccountId> dependants = queries.dependantsOf(provider.getId());
        if (dependants.contains(admin.id())) {
            throw new Refusal(CONFLICT, "This is your only way to sign in. Set a password first.");
        }
        events.publishEvent(new ProviderDisabled(provider.name(), dependants));
    }

    private StoredProvider require(@Nullable String id) {
        return Optional.ofNullable(id)
                .filter(StoredProvider::isId)
                .flatMap(stored::findById)
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no such provider."));
    }
}
