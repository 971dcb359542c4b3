package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.site.Provider;
import proofplay.service.http.Refusal;

/** The providers that admins have set up. */
@Service
public class Providers {
    private static final int MOST = 10;

    private final ProviderRepository stored;
    private final OutsideIdentityRepository identities;
    private final ProviderClient client;

    Providers(ProviderRepository stored, OutsideIdentityRepository identities, ProviderClient client) {
        this.stored = stored;
        this.identities = identities;
        this.client = client;
    }

    public List<Provider.Offer> offers() {
        return stored.findAllByOrderById().stream()
                .map(provider -> new Provider.Offer(provider.getId(), provider.name()))
                .toList();
    }

    public List<Provider> all() {
        return stored.findAllByOrderById().stream()
                .map(provider -> provider.describe(identities.countByProviderId(provider.getId())))
                .toList();
    }

    /** Checks a new or changed provider, which can take a call to it. What is returned stores it, and can run in a transaction. */
    public Runnable prepare(String id, Provider given) {
        StoredProvider provider = find(id).orElseGet(() -> new StoredProvider(id, given));
        provider.change(given);
        if (provider.isNew() && stored.count() >= MOST) {
            throw new Refusal(CONFLICT, "A site has at most {0} providers.", MOST);
        }
        client.check(provider);
        return () -> stored.save(provider);
    }

    public void remove(String id) {
        stored.delete(require(id));
    }

    StoredProvider require(@Nullable String id) {
        return find(id).orElseThrow(() -> new Refusal(NOT_FOUND, "There is no such provider."));
    }

    private Optional<StoredProvider> find(@Nullable String id) {
        return Optional.ofNullable(id).filter(StoredProvider::isId).flatMap(stored::findById);
    }
}
