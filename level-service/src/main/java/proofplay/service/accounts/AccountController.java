package proofplay.service.accounts;

import java.security.SecureRandom;
import java.time.Clock;
import java.util.Base64;
import java.util.Objects;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.rules.Fingerprint;
import proofplay.service.http.Refusal;

/** Registering, signing in and signing out. */
@RestController
@RequestMapping("/api/v1")
class AccountController {
    private static final String USERNAME = "[A-Za-z0-9_-]{3,32}";

    private final PasswordEncoder passwords = Argon2PasswordEncoder.defaultsForSpringSecurity_v5_8();
    private final SecureRandom random = new SecureRandom();
    private final Accounts accounts;
    private final Clock clock;

    AccountController(Accounts accounts, Clock clock) {
        this.accounts = accounts;
        this.clock = clock;
    }

    @PostMapping("/accounts")
    @ResponseStatus(HttpStatus.CREATED)
    AccountInfo register(@RequestBody Credentials given) {
        String username = Objects.toString(given.username(), "");
        String password = Objects.toString(given.password(), "");
        if (!username.matches(USERNAME)) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "A username has 3 to 32 characters: letters from A to Z, digits, _ and -.");
        }
        if (password.length() < 8 || password.length() > 128) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "A password has 8 to 128 characters.");
        }
        try {
            return accounts.save(new Account(username, passwords.encode(password), clock.instant()))
                    .info();
        } catch (DataIntegrityViolationException taken) {
            throw new Refusal(HttpStatus.CONFLICT, "The username " + username + " is taken.");
        }
    }

    @PostMapping("/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    IssuedToken signIn(@RequestBody Credentials given) {
        String username = Objects.toString(given.username(), "");
        Account account = accounts.named(username.matches(USERNAME) ? username : "")
                .filter(found -> passwords.matches(given.password(), found.passwordHash()))
                .orElseThrow(() -> new Refusal(HttpStatus.UNAUTHORIZED, "The username or password is wrong."));
        byte[] secret = new byte[32];
        random.nextBytes(secret);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
        accounts.grant(Fingerprint.sha256(token), account.id(), clock.instant());
        return new IssuedToken(token, account.username());
    }

    @DeleteMapping("/tokens/current")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void signOut(Authentication caller) {
        accounts.revoke(String.valueOf(caller.getCredentials()));
    }

    @GetMapping("/me")
    AccountInfo me(@AuthenticationPrincipal Account caller) {
        return caller.info();
    }
}
