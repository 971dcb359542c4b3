package proofplay.service.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.AccountInfo;

/** A member, or the system account, which has no password. */
@Entity
public class Account {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String username = "";
    private @Nullable String passwordHash;
    private Instant createdAt = Instant.EPOCH;

    protected Account() {}

    Account(String username, @Nullable String passwordHash, Instant createdAt) {
        this.username = username;
        this.passwordHash = passwordHash;
        this.createdAt = createdAt;
    }

    public long id() {
        return id;
    }

    public String username() {
        return username;
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    AccountInfo info() {
        return new AccountInfo(username, createdAt);
    }
}
