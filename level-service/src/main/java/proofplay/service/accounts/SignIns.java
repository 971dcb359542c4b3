package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.UNAUTHORIZED;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.Confirmed;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;
import proofplay.service.storage.ExpiringData;

/** Signing in by password, and changing that password. Hashing is slow, so it is done outside any transaction. */
@Service
class SignIns implements ExpiringData {
    private final Accounts accounts;
    private final AccountRepository stored;
    private final Passwords passwords;
    private final Tokens issuer;
    private final TokenRepository tokens;
    private final OneTimeCodeRepository codes;
    private final DeviceRequestRepository devices;
    private final TransactionTemplate transaction;

    SignIns(
            Accounts accounts,
            AccountRepository stored,
            Passwords passwords,
            Tokens issuer,
            TokenRepository tokens,
            OneTimeCodeRepository codes,
            DeviceRequestRepository devices,
            TransactionTemplate transaction) {
        this.accounts = accounts;
        this.stored = stored;
        this.passwords = passwords;
        this.issuer = issuer;
        this.tokens = tokens;
        this.codes = codes;
        this.devices = devices;
        this.transaction = transaction;
    }

    IssuedToken signIn(Credentials given, String label) {
        Account account = accounts.named(given.username())
                .filter(found -> passwords.matches(found, given.password()))
                .orElseThrow(() -> new Refusal(UNAUTHORIZED, "The username or password is wrong."));
        return issuer.issue(account, label);
    }

    void changePassword(Caller caller, Confirmed given) {
        passwords.confirm(caller, given);
        String hash = passwords.hash(given.newPassword());
        transaction.executeWithoutResult(status -> replacePassword(caller.id(), hash, caller.token()));
    }

    /** Within the caller's transaction, sets a password and ends every other way in. */
    void replacePassword(AccountId account, String hash, @Nullable TokenId kept) {
        stored.getLockedById(account).changePassword(hash);
        endAll(account, kept);
    }

    /** Ends every sign-in, emailed link and device approval, but the token that is {@code kept}. */
    void endAll(AccountId account, @Nullable TokenId kept) {
        tokens.revokeOthers(account, kept);
        codes.deleteLinks(account);
        devices.deleteApprovedBy(account);
    }

    @Override
    public void deleteExpired(Instant now) {
        tokens.deleteUnusedSince(now.minus(Token.IDLE_LIFE));
        codes.deleteExpired(now);
        devices.deleteExpired(now);
    }
}
