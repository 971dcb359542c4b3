package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.UNAUTHORIZED;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.StringUtils;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.SignIn;
import proofplay.api.wire.account.TokenTerms;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;

/** Signing in by password, and changing that password. Hashing is slow, so it is done outside any transaction. */
@Service
class SignIns {
    private final Accounts accounts;
    private final AccountRepository stored;
    private final Passwords passwords;
    private final SecondFactors secondFactors;
    private final Tokens tokens;
    private final TransactionTemplate transaction;

    SignIns(
            Accounts accounts,
            AccountRepository stored,
            Passwords passwords,
            SecondFactors secondFactors,
            Tokens tokens,
            TransactionTemplate transaction) {
        this.accounts = accounts;
        this.stored = stored;
        this.passwords = passwords;
        this.secondFactors = secondFactors;
        this.tokens = tokens;
        this.transaction = transaction;
    }

    IssuedToken signIn(SignIn given, String label) {
        Grant grant = Grant.of(new TokenTerms(given.name(), given.scopes()), label)
                .withStaffPowers(!Boolean.FALSE.equals(given.staff()));
        Account account = identify(new Credentials(given.username(), given.password()));
        if (secondFactors.isInUse(account.id())) {
            if (!StringUtils.hasText(given.code())) {
                Refusal refusal =
                        new Refusal(UNAUTHORIZED, "This account also needs a code from its authenticator app.");
                refusal.getBody().setTitle(SignIn.CODE_NEEDED);
                throw refusal;
            }
            secondFactors.check(account.id(), given.code(), UNAUTHORIZED);
        }
        return tokens.issue(account, grant, false);
    }

    /** One that is limited, for a program that is not to have the account. */
    IssuedToken issue(Caller caller, TokenTerms terms) {
        Input.present("scopes", terms.scopes());
        return tokens.issue(
                accounts.byId(caller.id()),
                Grant.of(terms, Input.present("name", terms.name()).strip()),
                false);
    }

    Account identify(Credentials given) {
        return accounts.named(given.username())
                .filter(found -> passwords.matches(found, given.password()))
                .orElseThrow(() -> new Refusal(UNAUTHORIZED, "The username or password is wrong."));
    }

    void changePassword(Caller caller, Confirmed given) {
        passwords.confirm(caller, given);
        String hash = passwords.hash(given.newPassword());
        transaction.executeWithoutResult(status -> replacePassword(caller.id(), hash, caller.token()));
    }

    /** Within the caller's transaction, sets a password and ends every other sign-in. */
    void replacePassword(AccountId account, String hash, @Nullable TokenId kept) {
        stored.getLockedById(account).changePassword(hash);
        tokens.endAll(account, kept);
    }
}
