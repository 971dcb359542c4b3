package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import proofplay.api.text.Usernames;
import proofplay.api.wire.Role;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.WordConverter;

/** A member. A deleted one keeps its row, with nothing personal in it, for the audit log to refer to. */
@Entity
@DynamicUpdate
public class Account {
    /** What a deleted account's name starts with, before its number. */
    static final String DELETED = "deleted #";

    /** Stands for the hash of an account that signs in through providers alone. */
    static final String NO_PASSWORD = "";

    private static final int LONGEST_BIO = 500;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private AccountId id;

    private String username;

    @Column
    private @Nullable String skeleton;

    private @Nullable String passwordHash;
    private Instant createdAt;
    private Role role;

    @Column
    private String bio = "";

    private @Nullable String email;
    private boolean deleted;

    @Column
    private @Nullable Instant suspendedUntil;

    private boolean banned;

    @Column
    private boolean ratingsDiscarded;

    @Column
    private boolean runsStruck;

    @Column
    private @Nullable Instant unlimitedUntil;

    @Column
    private @Nullable Instant importingUntil;

    protected Account() {}

    Account(String username, String passwordHash, Role role, Instant now) {
        this.username = requireUsername(username);
        skeleton = Usernames.skeleton(username);
        this.passwordHash = passwordHash;
        this.role = role;
        createdAt = now;
    }

    static String requireUsername(String text) {
        if (!Usernames.isWellFormed(text)) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "A username has 3 to 32 characters: letters from A to Z, digits, _ and -.");
        }
        return text;
    }

    public AccountId id() {
        return id;
    }

    public String username() {
        return username;
    }

    public Role role() {
        return role;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public boolean isBanned() {
        return banned;
    }

    /** Nobody can sign in to the system account, or to a deleted one. */
    public boolean canSignIn() {
        return passwordHash != null;
    }

    boolean hasPassword() {
        return passwordHash != null && !passwordHash.equals(NO_PASSWORD);
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    @Nullable
    String email() {
        return email;
    }

    void changePassword(String hash) {
        requirePresent();
        passwordHash = hash;
    }

    void changeEmail(@Nullable String confirmed) {
        requirePresent();
        email = confirmed;
    }

    void changeBio(@Nullable String text) {
        requirePresent();
        bio = Input.text(mark("bio"), text, LONGEST_BIO);
    }

    void changeRole(Role given) {
        if (!canSignIn()) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The system account takes no role.");
        }
        role = given;
    }

    void setBanned(boolean inForce) {
        banned = inForce;
    }

    void setSuspendedUntil(@Nullable Instant end) {
        suspendedUntil = end;
    }

    void setRatingsDiscarded(boolean inForce) {
        ratingsDiscarded = inForce;
    }

    void setRunsStruck(boolean inForce) {
        runsStruck = inForce;
    }

    void setUnlimitedUntil(Instant end) {
        unlimitedUntil = end;
    }

    boolean isUnlimitedAt(Instant time) {
        return unlimitedUntil != null && unlimitedUntil.isAfter(time);
    }

    void setImportingUntil(@Nullable Instant end) {
        importingUntil = end;
    }

    boolean holdsImportLeaseAt(Instant time) {
        return importingUntil != null && importingUntil.isAfter(time);
    }

    /** The name that it is left with cannot be registered. */
    void erase() {
        username = DELETED + id;
        skeleton = "";
        passwordHash = null;
        email = null;
        bio = "";
        role = Role.MEMBER;
        deleted = true;
    }

    private void requirePresent() {
        if (deleted) {
            throw new Refusal(NOT_FOUND, "There is no account with this name.");
        }
    }

    @Converter(autoApply = true)
    static class RoleConverter extends WordConverter<Role> {
        RoleConverter() {
            super(Role.class);
        }
    }
}
