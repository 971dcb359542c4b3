package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.springframework.http.HttpHeaders;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.text.Language;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.RecoveryCodes;
import proofplay.api.wire.account.RecoveryEmail;
import proofplay.api.wire.account.Safety;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Recovery codes and the email address, and setting a new password with either. */
@RestController
@RequestMapping("/api/v1")
class RecoveryController {
    private final AccountRecovery recovery;
    private final RecoveryEmails emails;

    RecoveryController(AccountRecovery recovery, RecoveryEmails emails) {
        this.emails = emails;
        this.recovery = recovery;
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/safety")
    Safety safety(@AuthenticationPrincipal Caller caller) {
        return recovery.safety(caller);
    }

    @Allow(SIGNED_IN)
    @PostMapping("/me/recovery-codes")
    @ResponseStatus(CREATED)
    RecoveryCodes newCodes(@AuthenticationPrincipal Caller caller, @RequestBody Confirmed given) {
        return new RecoveryCodes(recovery.newCodes(caller, given));
    }

    @Allow(SIGNED_IN)
    @PutMapping("/me/email")
    @ResponseStatus(NO_CONTENT)
    void changeEmail(
            @AuthenticationPrincipal Caller caller,
            @RequestBody Confirmed given,
            @RequestHeader(name = HttpHeaders.ACCEPT_LANGUAGE, defaultValue = "en") String languages) {
        recovery.changeEmail(caller, given, Language.preferred(languages));
    }

    @Allow(ANYONE)
    @RateLimited(Limit.RECOVERIES)
    @PostMapping("/email-confirmations")
    @ResponseStatus(NO_CONTENT)
    void confirmEmail(@RequestBody Code given) {
        recovery.confirmEmail(given.code());
    }

    @Allow(ANYONE)
    @RateLimited(Limit.RECOVERIES)
    @PostMapping("/recovery-emails")
    @ResponseStatus(ACCEPTED)
    void mailLink(
            @RequestBody RecoveryEmail given,
            @RequestHeader(name = HttpHeaders.ACCEPT_LANGUAGE, defaultValue = "en") String languages) {
        emails.ask(given, Language.preferred(languages));
    }

    @Allow(ANYONE)
    @RateLimited(Limit.RECOVERIES)
    @PostMapping("/recoveries")
    @ResponseStatus(NO_CONTENT)
    void recover(@RequestBody Recovery given) {
        recovery.recover(given);
    }
}
