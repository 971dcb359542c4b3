package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.SIGNED_IN;

import java.util.Objects;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.account.Authenticator;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.RecoveryCodes;
import proofplay.api.wire.account.SignInMethods;
import proofplay.api.wire.account.SignInStep;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** An account's linked identities and second factor. */
@RestController
@RequestMapping("/api/v1/me")
class SignInMethodsController {
    private final Accounts accounts;
    private final Passwords passwords;
    private final OutsideIdentities identities;
    private final SignInSteps steps;
    private final SecondFactors secondFactors;
    private final Codes codes;

    SignInMethodsController(
            Accounts accounts,
            Passwords passwords,
            OutsideIdentities identities,
            SignInSteps steps,
            SecondFactors secondFactors,
            Codes codes) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.identities = identities;
        this.steps = steps;
        this.secondFactors = secondFactors;
        this.codes = codes;
    }

    @Allow(SIGNED_IN)
    @GetMapping("/sign-in-methods")
    SignInMethods methods(@AuthenticationPrincipal Caller caller) {
        boolean password = accounts.byId(caller.id()).hasPassword();
        return new SignInMethods(
                password,
                !password && passwords.isConfirmedByProvider(caller),
                identities.of(caller.id()),
                secondFactors.isInUse(caller.id()),
                codes.count(caller.id(), OneTimeCode.Purpose.SECOND_FACTOR_CODE));
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/identities")
    SignInStep link(@AuthenticationPrincipal Caller caller, @RequestBody SignInStep.Departure given) {
        passwords.confirm(caller, Confirmed.by(Objects.toString(given.password(), "")));
        return steps.depart(given, caller.id(), true);
    }

    @Allow(SIGNED_IN)
    @PostMapping("/identities/{provider}/removal")
    @ResponseStatus(NO_CONTENT)
    void unlink(@AuthenticationPrincipal Caller caller, @PathVariable String provider, @RequestBody Confirmed given) {
        passwords.confirm(caller, given);
        identities.unlink(caller, provider);
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.EDITS)
    @PostMapping("/second-factor")
    @ResponseStatus(CREATED)
    Authenticator newAuthenticator(@AuthenticationPrincipal Caller caller, @RequestBody Confirmed given) {
        return secondFactors.begin(caller, given);
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.SIGN_INS)
    @PutMapping("/second-factor")
    RecoveryCodes useAuthenticator(@AuthenticationPrincipal Caller caller, @RequestBody Code given) {
        return new RecoveryCodes(secondFactors.turnOn(caller, given.code()));
    }

    @Allow(SIGNED_IN)
    @PostMapping("/second-factor/codes")
    @ResponseStatus(CREATED)
    RecoveryCodes newSecondFactorCodes(
            @AuthenticationPrincipal Caller caller, @RequestBody Authenticator.BothFactors given) {
        return new RecoveryCodes(secondFactors.newCodes(caller, given));
    }

    @Allow(SIGNED_IN)
    @PostMapping("/second-factor/removal")
    @ResponseStatus(NO_CONTENT)
    void removeSecondFactor(@AuthenticationPrincipal Caller caller, @RequestBody Authenticator.BothFactors given) {
        secondFactors.remove(caller, given);
    }
}
