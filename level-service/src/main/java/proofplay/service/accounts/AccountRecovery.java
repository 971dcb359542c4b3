package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.GONE;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.text.Language;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.Safety;
import proofplay.service.access.Caller;
import proofplay.service.accounts.OneTimeCode.Purpose;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimits;

/** The ways back into an account whose password is lost: one-time codes, and a confirmed email address. */
@Service
class AccountRecovery {
    private final Accounts accounts;
    private final AccountRepository stored;
    private final Codes codes;
    private final Passwords passwords;
    private final SignIns signIns;
    private final Mailer mailer;
    private final RateLimits limits;
    private final TransactionTemplate transaction;
    private final Clock clock;

    AccountRecovery(
            Accounts accounts,
            AccountRepository stored,
            Codes codes,
            Passwords passwords,
            SignIns signIns,
            Mailer mailer,
            RateLimits limits,
            TransactionTemplate transaction,
            Clock clock) {
        this.accounts = accounts;
        this.stored = stored;
        this.codes = codes;
        this.passwords = passwords;
        this.signIns = signIns;
        this.mailer = mailer;
        this.limits = limits;
        this.transaction = transaction;
        this.clock = clock;
    }

    Safety safety(Caller caller) {
        return new Safety(
                accounts.byId(caller.id()).email(),
                codes.count(caller.id(), Purpose.RECOVERY_CODE),
                mailer.isConfigured());
    }

    List<String> newCodes(Caller caller, Confirmed given) {
        passwords.confirm(caller, given);
        return replaceRecoveryCodes(caller.id());
    }

    List<String> replaceRecoveryCodes(AccountId account) {
        return codes.replace(account, Purpose.RECOVERY_CODE, "");
    }

    /** A new address counts once the link that it is sent has been opened. An empty one removes the address at once. */
    void changeEmail(Caller caller, Confirmed given, Language language) {
        passwords.confirm(caller, given);
        String email = Input.text(mark("email address"), given.email(), 254);
        if (email.isEmpty()) {
            transaction.executeWithoutResult(status -> {
                codes.deleteLinks(caller.id());
                stored.getLockedById(caller.id()).changeEmail(null);
            });
            return;
        }
        Mailer.requireAddress(email);
        mailer.requireConfigured();
        limits.take(Limit.EMAILS, "#" + caller.id());
        mailer.send(
                email,
                language,
                site -> mark("Confirm your address for {0}", site),
                List.of(new Mailer.Link(
                        mark("Open this link to let this address recover the account {0}:", caller.username()),
                        "/confirm-email?code="
                                + codes.replace(caller.id(), Purpose.NEW_EMAIL, email)
                                        .getFirst())));
    }

    @Transactional
    void confirmEmail(@Nullable String typed) {
        OneTimeCode code =
                codes.use(typed, found -> found.confirmsEmail(clock.instant())).orElseThrow(AccountRecovery::deadLink);
        // Whoever reads the old address is no longer to recover the account.
        codes.delete(code.account(), Purpose.RECOVERY_LINK);
        stored.getLockedById(code.account()).changeEmail(code.payload());
    }

    void checkLink(@Nullable String typed, boolean confirmsEmail) {
        Instant now = clock.instant();
        if (!codes.exists(
                typed, code -> confirmsEmail ? code.confirmsEmail(now) : code.recovers(code.account(), now))) {
            throw deadLink();
        }
    }

    void recover(Recovery given) {
        AccountId account = accounts.named(given.username()).map(Account::id).orElse(AccountId.NOBODY);
        String hash = passwords.hash(given.newPassword());
        transaction.executeWithoutResult(status -> {
            if (codes.use(given.code(), code -> code.recovers(account, clock.instant()))
                    .isEmpty()) {
                throw new Refusal(FORBIDDEN, "The username or code is wrong, or the code was used or has expired.");
            }
            signIns.replacePassword(account, hash, null);
        });
    }

    private static Refusal deadLink() {
        return new Refusal(GONE, "This link has expired or was used.");
    }
}
