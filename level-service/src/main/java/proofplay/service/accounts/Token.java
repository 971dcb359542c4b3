package proofplay.service.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import proofplay.rules.Fingerprint;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;

/** One place where an account is signed in. Only the hash of its secret is stored. */
@Entity
class Token {
    /** A token lapses after so long without use. */
    static final Duration IDLE_LIFE = Duration.ofDays(90);

    private static final int LONGEST_LABEL = 200;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private TokenId id;

    @Column(updatable = false)
    private String hash;

    @Column(updatable = false)
    private AccountId accountId;

    @Column
    private String label;

    @Column
    private String scopes;

    @Column
    private Instant createdAt;

    @Column
    private Instant usedAt;

    @Column(updatable = false)
    private boolean throughProvider;

    protected Token() {}

    Token(AccountId account, String secret, Grant grant, boolean throughProvider, Instant now) {
        this.throughProvider = throughProvider;
        hash = Fingerprint.sha256(secret);
        accountId = account;
        label = grant.label().substring(0, Math.min(grant.label().length(), LONGEST_LABEL));
        scopes = grant.scopes();
        createdAt = now;
        usedAt = now;
    }
}
