package proofplay.service.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import proofplay.service.ids.AccountId;

/** Who a member is at a provider. */
@Entity
class OutsideIdentity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(updatable = false)
    private String providerId;

    @Column(updatable = false)
    private String subject;

    private AccountId accountId;

    @Column(updatable = false)
    private String label;

    @Column(updatable = false)
    private Instant createdAt;

    protected OutsideIdentity() {}

    OutsideIdentity(String provider, ProviderClient.Person person, AccountId account, Instant now) {
        providerId = provider;
        subject = person.subject();
        label = person.name();
        accountId = account;
        createdAt = now;
    }

    AccountId account() {
        return accountId;
    }
}
