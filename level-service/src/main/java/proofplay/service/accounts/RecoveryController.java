package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.GONE;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.SIGNED_IN;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Word;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.RecoveryCodes;
import proofplay.api.wire.account.Safety;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.access.RateLimits;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** The ways back into an account whose password is lost: one-time codes, and a confirmed email address. */
@RestController
@RequestMapping("/api/v1")
class RecoveryController {
    private static final int CODES = 8;
    private static final String ADDRESS = "[\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9][A-Za-z0-9.-]*";

    private final Sql sql;
    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;
    private final Mailer mailer;
    private final RateLimits limits;
    private final TransactionTemplate transaction;

    RecoveryController(
            Sql sql,
            Accounts accounts,
            Passwords passwords,
            Tokens tokens,
            Mailer mailer,
            RateLimits limits,
            TransactionTemplate transaction) {
        this.sql = sql;
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.mailer = mailer;
        this.limits = limits;
        this.transaction = transaction;
    }

    private enum Purpose implements Word {
        RECOVERY_CODE,
        RECOVERY_LINK,
        NEW_EMAIL
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/safety")
    Safety safety(@AuthenticationPrincipal Account caller) {
        return new Safety(
                caller.email(),
                sql.number(
                        "select count(*) from one_time_code where account_id = ? and purpose = ?",
                        caller.id(),
                        Purpose.RECOVERY_CODE),
                mailer.isConfigured());
    }

    @Allow(SIGNED_IN)
    @PostMapping("/me/recovery-codes")
    @ResponseStatus(CREATED)
    RecoveryCodes newCodes(@AuthenticationPrincipal Account caller, @RequestBody Confirmed given) {
        passwords.confirm(caller, given);
        return new RecoveryCodes(replace(caller, Purpose.RECOVERY_CODE, ""));
    }

    @Allow(SIGNED_IN)
    @PutMapping("/me/email")
    @ResponseStatus(NO_CONTENT)
    void changeEmail(@AuthenticationPrincipal Account caller, @RequestBody Confirmed given) {
        passwords.confirm(caller, given);
        String email = Given.text("email address", given.email(), 254);
        if (email.isEmpty()) {
            sql.update(
                    "with links as (delete from one_time_code where account_id = ? and expires_at is not null) update account set email = null where id = ?",
                    caller.id(),
                    caller.id());
            return;
        }
        if (!email.matches(ADDRESS)) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "An email address looks like name@example.org.");
        }
        requireMail(caller);
        mailer.send(
                email,
                "Confirm your address for Proofplay",
                "Open this link to let this address recover the account " + caller.username() + ":",
                "/confirm-email?code="
                        + replace(caller, Purpose.NEW_EMAIL, email).getFirst());
    }

    @Allow(value = ANYONE, limits = Limit.RECOVERIES)
    @PostMapping("/email-confirmations")
    @ResponseStatus(NO_CONTENT)
    void confirmEmail(@RequestBody Code given) {
        int confirmed = sql.update("""
    with used as (delete from one_time_code where hash = ? and purpose = ? and expires_at > now() returning *)
    update account set email = used.payload from used where id = used.account_id""", Secrets.hashOfTyped(given.code()), Purpose.NEW_EMAIL);
        if (confirmed == 0) {
            throw new Refusal(GONE, "This link has expired or was used.");
        }
    }

    /** Answers the same whether or not the account has an address. */
    @Allow(value = ANYONE, limits = Limit.RECOVERIES)
    @PostMapping("/recovery-emails")
    @ResponseStatus(ACCEPTED)
    void mailLink(@RequestBody Recovery given) {
        Account account = accounts.require(Given.required("username", given.username(), 32));
        requireMail(account);
        String email = account.email();
        if (email != null) {
            mailer.send(
                    email,
                    "Recover your Proofplay account",
                    "Open this link to choose a new password for " + account.username() + ":",
                    "/recover?username=" + account.username() + "&code="
                            + replace(account, Purpose.RECOVERY_LINK, "").getFirst());
        }
    }

    @Allow(value = ANYONE, limits = Limit.RECOVERIES)
    @PostMapping("/recoveries")
    @ResponseStatus(NO_CONTENT)
    void recover(@RequestBody Recovery given) {
        long account = accounts.named(Objects.toString(given.username(), ""))
                .map(Account::id)
                .orElse(0L);
        String hash = passwords.hash(given.newPassword());
        transaction.executeWithoutResult(status -> {
            if (sql.update(
                            "delete from one_time_code where hash = ? and account_id = ? and purpose <> ? and coalesce(expires_at > now(), true)",
                            Secrets.hashOfTyped(given.code()),
                            account,
                            Purpose.NEW_EMAIL)
                    == 0) {
                throw new Refusal(FORBIDDEN, "The username or code is wrong, or the code was used or has expired.");
            }
            tokens.replacePassword(account, hash, "");
        });
    }

    private void requireMail(Account account) {
        if (!mailer.isConfigured()) {
            throw new Refusal(CONFLICT, "This server sends no email. Use recovery codes.");
        }
        limits.take(Limit.EMAILS, "#" + account.id());
    }

    /** Makes new codes in place of the old: several that last, or one for a link, which lasts an hour. */
    private List<String> replace(Account account, Purpose purpose, String payload) {
        boolean lasting = purpose == Purpose.RECOVERY_CODE;
        List<String> codes = Stream.generate(() -> Secrets.typeable(3))
                .limit(lasting ? CODES : 1)
                .toList();
        transaction.executeWithoutResult(status -> {
            sql.update("delete from one_time_code where account_id = ? and purpose = ?", account.id(), purpose);
            sql.update(
                    "insert into one_time_code select unnest(?::text[]), ?, ?, ?, case when not ? then now() + interval '1 hour' end",
                    codes.stream().map(Secrets::hashOfTyped).toArray(String[]::new),
                    account.id(),
                    purpose,
                    payload,
                    lasting);
        });
        return codes;
    }
}
