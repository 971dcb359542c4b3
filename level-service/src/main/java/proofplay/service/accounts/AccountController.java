package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static org.springframework.http.HttpStatus.UNAUTHORIZED;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.SIGNED_IN;

import java.util.Objects;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Page;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.TokenInfo;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.http.Given;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Registering, signing in and signing out. */
@RestController
@RequestMapping("/api/v1")
class AccountController {
    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;
    private final Sql sql;

    AccountController(Accounts accounts, Passwords passwords, Tokens tokens, Sql sql) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.sql = sql;
    }

    @Allow(value = ANYONE, limits = Limit.REGISTRATIONS)
    @PostMapping("/accounts")
    @ResponseStatus(CREATED)
    AccountInfo register(@RequestBody Credentials given) {
        String username = Objects.toString(given.username(), "");
        if (!username.matches(Accounts.USERNAME)) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "A username has 3 to 32 characters: letters from A to Z, digits, _ and -.");
        }
        return me(accounts.create(username, passwords.hash(given.password()), Role.MEMBER)
                .orElseThrow(() -> new Refusal(CONFLICT, "The username " + username + " is taken.")));
    }

    @Allow(value = ANYONE, limits = Limit.SIGN_INS)
    @PostMapping("/tokens")
    @ResponseStatus(CREATED)
    IssuedToken signIn(
            @RequestBody Credentials given,
            @RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent) {
        Account account = accounts.named(Objects.toString(given.username(), ""))
                .filter(found -> passwords.matches(found, given.password()))
                .orElseThrow(() -> new Refusal(UNAUTHORIZED, "The username or password is wrong."));
        return tokens.issue(account, agent);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/tokens/current")
    @ResponseStatus(NO_CONTENT)
    void signOut(Authentication caller) {
        sql.update("delete from token where hash = ?", caller.getCredentials());
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me")
    AccountInfo me(@AuthenticationPrincipal Account caller) {
        long unread = sql.number("select count(*) from notification where account_id = ? and not read", caller.id());
        return new AccountInfo(caller.username(), caller.createdAt(), caller.role(), caller.restriction(), unread);
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/tokens")
    Page<TokenInfo> tokens(
            @AuthenticationPrincipal Account caller, Authentication token, @ParameterObject Paging paging) {
        return paging.page(
                sql.list(
                        TokenInfo.class,
                        "select id, label, created_at, used_at, hash = ? as current from token where account_id = ? and id < ? order by id desc limit ?",
                        token.getCredentials(),
                        caller.id(),
                        paging.before(),
                        paging.rows()),
                TokenInfo::id);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/me/tokens/{token}")
    @ResponseStatus(NO_CONTENT)
    void revoke(@AuthenticationPrincipal Account caller, @PathVariable String token) {
        if (sql.update("delete from token where account_id = ? and id = ?", caller.id(), Given.id(token)) == 0) {
            throw Refusal.noSuch("token of yours with this id");
        }
    }

    @Allow(SIGNED_IN)
    @PutMapping("/me/password")
    @ResponseStatus(NO_CONTENT)
    void changePassword(@AuthenticationPrincipal Account caller, Authentication token, @RequestBody Confirmed given) {
        passwords.confirm(caller, given);
        tokens.replacePassword(
                caller.id(), passwords.hash(given.newPassword()), String.valueOf(token.getCredentials()));
    }
}
