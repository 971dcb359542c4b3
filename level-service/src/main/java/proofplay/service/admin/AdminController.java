package proofplay.service.admin;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ADMIN;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;

/** The admin dashboard and its controls. */
@RestController
@RequestMapping("/api/v1/admin")
class AdminController {
    private final Administration administration;

    AdminController(Administration administration) {
        this.administration = administration;
    }

    @Allow(ADMIN)
    @GetMapping("/status")
    SiteStatus status(@AuthenticationPrincipal Caller caller) {
        return administration.status(caller);
    }

    @Allow(ADMIN)
    @PutMapping("/staff")
    @ResponseStatus(NO_CONTENT)
    void appoint(@AuthenticationPrincipal Caller caller, @RequestBody SiteStatus.Staff given) {
        administration.appoint(caller, given);
    }

    @Allow(ADMIN)
    @PostMapping("/jobs/{name}/{job}/retry")
    @ResponseStatus(ACCEPTED)
    void retry(@AuthenticationPrincipal Caller caller, @PathVariable String name, @PathVariable String job) {
        administration.retry(caller, name, job);
    }

    @Allow(ADMIN)
    @PostMapping("/reverifications")
    @ResponseStatus(ACCEPTED)
    void reverify(@AuthenticationPrincipal Caller caller, @RequestParam(defaultValue = "") String level) {
        administration.reverify(caller, level);
    }

    @Allow(ADMIN)
    @PutMapping("/allowances/{name}")
    @ResponseStatus(NO_CONTENT)
    void liftLimits(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String name,
            @RequestBody GameStatus.Allowance given) {
        administration.liftLimits(caller, name, Input.present("hours", given.hours()));
    }
}
