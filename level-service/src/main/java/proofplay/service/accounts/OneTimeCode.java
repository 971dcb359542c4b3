package proofplay.service.accounts;

import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.EntityWithAssignedId;
import proofplay.service.storage.WordConverter;

/** A recovery code, or the code in an emailed link. It is deleted when it is used, and only its hash is stored. */
@Entity
class OneTimeCode extends EntityWithAssignedId<String> {
    private static final Duration LINK_LIFE = Duration.ofHours(1);

    enum Purpose implements Word {
        RECOVERY_CODE,
        RECOVERY_LINK,
        NEW_EMAIL,
        SECOND_FACTOR_CODE;

        boolean isForALink() {
            return this == RECOVERY_LINK || this == NEW_EMAIL;
        }
    }

    @Id
    private String hash;

    private AccountId accountId;
    private Purpose purpose;
    private String payload;
    private @Nullable Instant expiresAt;

    protected OneTimeCode() {}

    /** A recovery code lasts until it is used or replaced. The payload is the address that a link confirms. */
    OneTimeCode(AccountId account, Purpose purpose, String code, String payload, Instant now) {
        hash = Secrets.hashOfTyped(code);
        accountId = account;
        this.purpose = purpose;
        this.payload = payload;
        expiresAt = purpose.isForALink() ? now.plus(LINK_LIFE) : null;
    }

    @Override
    public String getId() {
        return hash;
    }

    AccountId account() {
        return accountId;
    }

    String payload() {
        return payload;
    }

    boolean recovers(AccountId account, Instant now) {
        return (purpose == Purpose.RECOVERY_CODE || purpose == Purpose.RECOVERY_LINK)
                && accountId.equals(account)
                && isLive(now);
    }

    boolean confirmsEmail(Instant now) {
        return purpose == Purpose.NEW_EMAIL && isLive(now);
    }

    boolean standsInForSecondFactor(AccountId account) {
        return purpose == Purpose.SECOND_FACTOR_CODE && accountId.equals(account);
    }

    private boolean isLive(Instant now) {
        return expiresAt == null || expiresAt.isAfter(now);
    }

    @Converter(autoApply = true)
    static class PurposeConverter extends WordConverter<Purpose> {
        PurposeConverter() {
            super(Purpose.class);
        }
    }
}
