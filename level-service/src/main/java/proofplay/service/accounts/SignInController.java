package proofplay.service.accounts;

import static proofplay.service.access.Authority.ANYONE;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.account.SignInStep;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Signing in by steps. */
@RestController
@RequestMapping("/api/v1/sign-ins")
class SignInController {
    private final SignInSteps steps;

    SignInController(SignInSteps steps) {
        this.steps = steps;
    }

    @Allow(ANYONE)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping
    SignInStep beginSignIn(
            @RequestBody Credentials given,
            @RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent) {
        return steps.byPassword(given, agent);
    }

    @Allow(ANYONE)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/departures")
    SignInStep depart(@AuthenticationPrincipal @Nullable Caller caller, @RequestBody SignInStep.Departure given) {
        return steps.depart(given, null, caller != null);
    }

    @Allow(ANYONE)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/returns")
    SignInStep returned(
            @AuthenticationPrincipal @Nullable Caller caller,
            @RequestBody SignInStep.Return given,
            @RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent) {
        return steps.returned(given, caller, agent);
    }

    @Allow(ANYONE)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/answers")
    SignInStep answer(
            @RequestBody SignInStep.Answer given,
            @RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent) {
        return steps.answer(given, agent);
    }
}
