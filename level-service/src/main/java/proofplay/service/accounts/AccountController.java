package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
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
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.NewAccount;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.account.SignIn;
import proofplay.api.wire.account.TokenInfo;
import proofplay.api.wire.account.TokenTerms;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.TokenId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Registering, signing in and signing out. */
@RestController
@RequestMapping("/api/v1")
class AccountController {
    private final Registration registration;
    private final SignIns signIns;
    private final Tokens tokens;

    AccountController(Registration registration, SignIns signIns, Tokens tokens) {
        this.registration = registration;
        this.signIns = signIns;
        this.tokens = tokens;
    }

    @Allow(ANYONE)
    @RateLimited(Limit.REGISTRATIONS)
    @PostMapping("/accounts")
    @ResponseStatus(CREATED)
    Registration.Registered register(@RequestBody NewAccount given) {
        return registration.register(given);
    }

    @Allow(ANYONE)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/tokens")
    @ResponseStatus(CREATED)
    IssuedToken signIn(
            @RequestBody SignIn given, @RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent) {
        return signIns.signIn(given, agent);
    }

    @Allow(
            value = SIGNED_IN,
            scopes = {Scope.PLAY, Scope.PUBLISH})
    @DeleteMapping("/tokens/current")
    @ResponseStatus(NO_CONTENT)
    void signOut(@AuthenticationPrincipal Caller caller) {
        tokens.revoke(caller, caller.token());
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/tokens")
    Page<TokenInfo> tokens(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return tokens.of(caller, paging);
    }

    @Allow(MEMBER)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/me/tokens")
    @ResponseStatus(CREATED)
    IssuedToken issueToken(@AuthenticationPrincipal Caller caller, @RequestBody TokenTerms terms) {
        return signIns.issue(caller, terms);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/me/tokens/{token}")
    @ResponseStatus(NO_CONTENT)
    void revoke(@AuthenticationPrincipal Caller caller, @PathVariable String token) {
        if (!tokens.revoke(caller, new TokenId(Input.id(token)))) {
            throw new Refusal(NOT_FOUND, "There is no token of yours with this id.");
        }
    }

    @Allow(SIGNED_IN)
    @PutMapping("/me/password")
    @ResponseStatus(NO_CONTENT)
    void changePassword(@AuthenticationPrincipal Caller caller, @RequestBody Confirmed given) {
        signIns.changePassword(caller, given);
    }
}
