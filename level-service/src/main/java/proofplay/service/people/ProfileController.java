package proofplay.service.people;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.community.Dashboard;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.Profile;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.accounts.Roles;
import proofplay.service.http.Paging;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Profiles, an author's figures, and following. */
@RestController
@RequestMapping("/api/v1")
class ProfileController {
    private final Profiles profiles;
    private final Follows follows;
    private final Accounts accounts;
    private final Roles roles;

    ProfileController(Profiles profiles, Follows follows, Accounts accounts, Roles roles) {
        this.profiles = profiles;
        this.follows = follows;
        this.accounts = accounts;
        this.roles = roles;
    }

    @Allow(
            value = SIGNED_IN,
            scopes = {Scope.PLAY, Scope.PUBLISH})
    @GetMapping("/me")
    AccountInfo me(@AuthenticationPrincipal Caller caller) {
        return profiles.own(caller);
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/dashboard")
    Dashboard dashboard(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(defaultValue = "") String level,
            @RequestParam(defaultValue = "30") int days) {
        return profiles.dashboard(caller, level, days);
    }

    @Allow(ANYONE)
    @GetMapping("/accounts/{name}")
    Profile profile(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String name) {
        return profiles.profile(name, caller);
    }

    @Allow(ANYONE)
    @GetMapping("/staff")
    Page<SiteStatus.Staff> staff() {
        return new Page<>(roles.staff(), null);
    }

    @Allow(ANYONE)
    @GetMapping("/accounts/{name}/records")
    Page<HeldRecord> records(@PathVariable String name, @ParameterObject Paging paging) {
        return profiles.records(name, paging);
    }

    @Allow(MEMBER)
    @RateLimited(Limit.EDITS)
    @PutMapping("/me/profile")
    @ResponseStatus(NO_CONTENT)
    void describe(@AuthenticationPrincipal Caller caller, @RequestBody Profile.Edit given) {
        accounts.changeBio(caller.id(), given.bio());
    }

    @Allow(MEMBER)
    @RateLimited(Limit.EDITS)
    @PutMapping("/me/follows/{name}")
    @ResponseStatus(NO_CONTENT)
    void follow(@AuthenticationPrincipal Caller caller, @PathVariable String name) {
        follows.follow(caller, name);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/me/follows/{name}")
    @ResponseStatus(NO_CONTENT)
    void unfollow(@AuthenticationPrincipal Caller caller, @PathVariable String name) {
        follows.unfollow(caller, name);
    }
}
