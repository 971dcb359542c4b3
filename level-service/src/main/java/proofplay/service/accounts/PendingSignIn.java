package proofplay.service.accounts;

import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.account.SignInStep;
import proofplay.rules.Fingerprint;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.EntityWithAssignedId;
import proofplay.service.storage.WordConverter;

/** A sign-in between two of its steps. Only the hash of its ticket is stored. */
@Entity
class PendingSignIn extends EntityWithAssignedId<String> {
    private static final Duration LIFE = Duration.ofMinutes(10);

    @Id
    private String hash;

    private SignInStep.Next stage;
    private @Nullable AccountId accountId;
    private @Nullable String providerId;
    private String returnTo = "";
    private String subject = "";
    private String label = "";
    private boolean mustChangePassword;
    private Instant expiresAt;

    protected PendingSignIn() {}

    private PendingSignIn(
            String ticket, SignInStep.Next stage, @Nullable AccountId account, @Nullable String provider, Instant now) {
        hash = Fingerprint.sha256(ticket);
        this.stage = stage;
        accountId = account;
        providerId = provider;
        expiresAt = now.plus(LIFE);
    }

    /** With an account, it is to link that, and not to sign in. */
    static PendingSignIn atProvider(
            String ticket, String provider, String returnTo, @Nullable AccountId linking, Instant now) {
        PendingSignIn pending = new PendingSignIn(ticket, SignInStep.Next.VISIT_PROVIDER, linking, provider, now);
        pending.returnTo = returnTo;
        return pending;
    }

    /** Without a provider, a password was the first factor. */
    static PendingSignIn awaitingCode(
            String ticket, AccountId account, @Nullable String provider, boolean mustChangePassword, Instant now) {
        PendingSignIn pending = new PendingSignIn(ticket, SignInStep.Next.ENTER_CODE, account, provider, now);
        pending.mustChangePassword = mustChangePassword;
        return pending;
    }

    static PendingSignIn awaitingPassword(String ticket, AccountId account, Instant now) {
        return new PendingSignIn(ticket, SignInStep.Next.CHOOSE_PASSWORD, account, null, now);
    }

    static PendingSignIn awaitingName(String ticket, String provider, ProviderClient.Person person, Instant now) {
        PendingSignIn pending = new PendingSignIn(ticket, SignInStep.Next.CHOOSE_NAME, null, provider, now);
        pending.subject = person.subject();
        pending.label = person.name();
        return pending;
    }

    @Override
    public String getId() {
        return hash;
    }

    SignInStep.Next stage() {
        return stage;
    }

    boolean isLive(Instant now) {
        return expiresAt.isAfter(now);
    }

    Optional<AccountId> account() {
        return Optional.ofNullable(accountId);
    }

    Optional<String> provider() {
        return Optional.ofNullable(providerId);
    }

    boolean mustChangePassword() {
        return mustChangePassword;
    }

    String returnTo() {
        return returnTo;
    }

    ProviderClient.Person person() {
        return new ProviderClient.Person(subject, label);
    }

    @Converter(autoApply = true)
    static class StageConverter extends WordConverter<SignInStep.Next> {
        StageConverter() {
            super(SignInStep.Next.class);
        }
    }
}
