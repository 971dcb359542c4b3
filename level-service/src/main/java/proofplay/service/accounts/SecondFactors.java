package proofplay.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.bouncycastle.util.encoders.Base32;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.util.UriUtils;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.Authenticator;
import proofplay.api.wire.account.Confirmed;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimits;
import proofplay.service.settings.Settings;

/** Sets second factors up, and checks their codes. Their recovery codes are apart from the password's, so that no one code undoes both. */
@Service
public class SecondFactors {
    private static final int SECRET_BYTES = 20;

    private final SecondFactorRepository factors;
    private final Codes codes;
    private final Tokens tokens;
    private final Passwords passwords;
    private final Settings settings;
    private final RateLimits limits;
    private final TransactionTemplate transaction;
    private final Clock clock;

    SecondFactors(
            SecondFactorRepository factors,
            Codes codes,
            Tokens tokens,
            Passwords passwords,
            Settings settings,
            RateLimits limits,
            TransactionTemplate transaction,
            Clock clock) {
        this.factors = factors;
        this.codes = codes;
        this.tokens = tokens;
        this.passwords = passwords;
        this.settings = settings;
        this.limits = limits;
        this.transaction = transaction;
        this.clock = clock;
    }

    public boolean isInUse(AccountId account) {
        return factors.existsByAccountIdAndInUseTrue(account);
    }

    Authenticator begin(Caller caller, Confirmed given) {
        passwords.confirm(caller, given);
        byte[] secret = Secrets.bytes(SECRET_BYTES);
        transaction.executeWithoutResult(status -> {
            if (isInUse(caller.id())) {
                throw new Refusal(CONFLICT, "You have a second factor. Remove it before you set up another.");
            }
            factors.deleteOf(caller.id());
            factors.save(new SecondFactor(caller.id(), secret));
        });
        String typed = Base32.toBase32String(secret);
        // Apps take a colon for the end of the issuer.
        String issuer = UriUtils.encode(settings.current().name().replace(':', ' '), UTF_8);
        return new Authenticator(
                typed, "otpauth://totp/" + issuer + ":" + caller.username() + "?secret=" + typed + "&issuer=" + issuer);
    }

    /** Every other sign-in ends, since none of them has shown a code. */
    List<String> turnOn(Caller caller, @Nullable String code) {
        return transaction.execute(status -> {
            SecondFactor factor = factors.findLockedByAccountId(caller.id())
                    .filter(found -> !found.isInUse())
                    .orElseThrow(() -> new Refusal(CONFLICT, "No second factor is being set up."));
            if (!factor.accept(Objects.toString(code, ""), clock.instant())) {
                throw wrong(FORBIDDEN);
            }
            tokens.endAll(caller.id(), caller.token());
            return codes.replace(caller.id(), OneTimeCode.Purpose.SECOND_FACTOR_CODE, "");
        });
    }

    List<String> newCodes(Caller caller, Authenticator.BothFactors given) {
        confirm(caller, given);
        return codes.replace(caller.id(), OneTimeCode.Purpose.SECOND_FACTOR_CODE, "");
    }

    void remove(Caller caller, Authenticator.BothFactors given) {
        boolean isStaff = caller.role() != Role.MEMBER || caller.scopes().equals(Caller.WITHOUT_STAFF);
        if (isStaff && settings.current().staffSecondFactor()) {
            throw new Refusal(CONFLICT, "This site requires a second factor of its staff.");
        }
        confirm(caller, given);
        transaction.executeWithoutResult(status -> forget(caller.id()));
    }

    /** Within the caller's transaction. */
    void forget(AccountId account) {
        factors.deleteOf(account);
        codes.delete(account, OneTimeCode.Purpose.SECOND_FACTOR_CODE);
    }

    /** Uses up a code from the app or a recovery code, or else refuses with {@code denial}. Call it outside a transaction. */
    void check(AccountId account, @Nullable String code, HttpStatus denial) {
        limits.take(Limit.WRONG_CODES, "#" + account);
        boolean right = transaction.execute(status -> factors.findLockedByAccountId(account)
                .filter(SecondFactor::isInUse)
                .filter(factor -> factor.accept(Objects.toString(code, ""), clock.instant())
                        || codes.use(code, found -> found.standsInForSecondFactor(account))
                                .isPresent())
                .isPresent());
        if (!right) {
            throw wrong(denial);
        }
        limits.refund(Limit.WRONG_CODES, "#" + account);
    }

    private void confirm(Caller caller, Authenticator.BothFactors given) {
        passwords.confirm(caller, Confirmed.by(Objects.toString(given.password(), "")));
        check(caller.id(), given.code(), FORBIDDEN);
    }

    private static Refusal wrong(HttpStatus status) {
        return new Refusal(status, "The code is wrong, or was used. Try the next one that your app shows.");
    }
}
