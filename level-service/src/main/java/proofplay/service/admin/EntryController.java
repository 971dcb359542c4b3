package proofplay.service.admin;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ADMIN;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.site.Invitation;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.TestEmail;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Invitations;
import proofplay.service.accounts.Mailer;
import proofplay.service.accounts.Providers;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** The ways in that admins provide: invitations, sign-in providers, and the email that recovers accounts. */
@RestController
@RequestMapping("/api/v1/admin")
class EntryController {
    private final Invitations invitations;
    private final Providers providers;
    private final ProviderRetirement retirement;
    private final Mailer mailer;
    private final SiteSetUp setUp;

    EntryController(
            Invitations invitations,
            Providers providers,
            ProviderRetirement retirement,
            Mailer mailer,
            SiteSetUp setUp) {
        this.invitations = invitations;
        this.providers = providers;
        this.retirement = retirement;
        this.mailer = mailer;
        this.setUp = setUp;
    }

    @Allow(ADMIN)
    @GetMapping("/invitations")
    Page<Invitation> invitations() {
        return new Page<>(invitations.all(), null);
    }

    @Allow(ADMIN)
    @PostMapping("/invitations")
    @ResponseStatus(CREATED)
    Invitation invite(@AuthenticationPrincipal Caller caller, @RequestBody Invitation.Terms given) {
        return setUp.logged(
                caller,
                () -> invitations.make(given),
                made -> "Made the invitation " + made.id() + ", for " + made.uses());
    }

    @Allow(ADMIN)
    @DeleteMapping("/invitations/{invitation}")
    @ResponseStatus(NO_CONTENT)
    void revokeInvitation(@AuthenticationPrincipal Caller caller, @PathVariable long invitation) {
        setUp.logged(caller, "Revoked the invitation " + invitation, () -> invitations.revoke(invitation));
    }

    @Allow(ADMIN)
    @GetMapping("/providers")
    Page<Provider> providers() {
        return new Page<>(providers.all(), null);
    }

    @Allow(ADMIN)
    @PutMapping("/providers/{provider}")
    @ResponseStatus(NO_CONTENT)
    void setProvider(
            @AuthenticationPrincipal Caller caller, @PathVariable String provider, @RequestBody Provider given) {
        String words = Boolean.FALSE.equals(given.enabled())
                ? "Turned the provider " + provider + " off"
                : "Set the provider " + provider + " up";
        setUp.loggedIfChanged(caller, words, providers.prepare(caller, provider, given));
    }

    @Allow(ADMIN)
    @DeleteMapping("/providers/{provider}")
    @ResponseStatus(NO_CONTENT)
    void removeProvider(@AuthenticationPrincipal Caller caller, @PathVariable String provider) {
        retirement.remove(caller, provider);
    }

    @Allow(ADMIN)
    @RateLimited(Limit.EDITS)
    @PostMapping("/accounts/{name}/recovery-links")
    @ResponseStatus(CREATED)
    Code newRecoveryLink(@AuthenticationPrincipal Caller caller, @PathVariable String name) {
        return new Code(retirement.newRecoveryLink(caller, name));
    }

    @Allow(ADMIN)
    @RateLimited(Limit.TESTS)
    @PostMapping("/test-emails")
    @ResponseStatus(NO_CONTENT)
    void sendTestEmail(@RequestBody TestEmail given) {
        mailer.sendTest(given.to());
    }
}
