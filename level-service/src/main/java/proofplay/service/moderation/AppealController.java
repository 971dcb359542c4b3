package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.MODERATOR;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.Reason;
import proofplay.api.wire.moderation.Appeal;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** One's own sanctions, and appeals against them. */
@RestController
@RequestMapping("/api/v1")
class AppealController {
    private final Appeals appeals;
    private final AuditLog log;

    AppealController(Appeals appeals, AuditLog log) {
        this.appeals = appeals;
        this.log = log;
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/sanctions")
    Page<LogEntry> sanctions(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return log.sanctionsAgainst(caller, paging);
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.REPORTS)
    @PostMapping("/me/sanctions/{action}/appeal")
    @ResponseStatus(CREATED)
    void appeal(@AuthenticationPrincipal Caller caller, @PathVariable long action, @RequestBody Reason given) {
        appeals.appeal(caller, new AuditEntryId(action), given.reason());
    }

    @Allow(MODERATOR)
    @GetMapping("/moderation/appeals")
    Page<Appeal> appeals(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return appeals.waitingFor(caller, paging);
    }

    @Allow(MODERATOR)
    @PostMapping("/moderation/appeals/{action}/decision")
    @ResponseStatus(NO_CONTENT)
    void decide(
            @AuthenticationPrincipal Caller caller, @PathVariable long action, @RequestBody Appeal.Decision decision) {
        appeals.decide(caller, new AuditEntryId(action), decision);
    }
}
