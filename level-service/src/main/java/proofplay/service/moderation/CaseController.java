package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.MODERATOR;

import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.ids.CaseId;

/** The moderators' queue. */
@RestController
@RequestMapping("/api/v1/moderation")
class CaseController {
    private final CaseQueue queue;
    private final Cases cases;

    CaseController(CaseQueue queue, Cases cases) {
        this.queue = queue;
        this.cases = cases;
    }

    @Allow(MODERATOR)
    @GetMapping("/backlog")
    Backlog backlog(@AuthenticationPrincipal Caller caller) {
        return queue.backlog(caller);
    }

    @Allow(MODERATOR)
    @GetMapping("/cases")
    Page<CaseSummary> cases(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(defaultValue = "true") boolean open,
            @ParameterObject Paging paging) {
        return queue.list(caller, open, paging);
    }

    @Allow(MODERATOR)
    @GetMapping("/cases/{number}")
    CaseFile caseFile(
            @AuthenticationPrincipal Caller caller,
            @PathVariable long number,
            @RequestParam(required = false) @Nullable String cursor) {
        return queue.file(caller, new CaseId(number), cursor);
    }

    @Allow(MODERATOR)
    @PutMapping("/cases/{number}/claim")
    @ResponseStatus(NO_CONTENT)
    void claim(@AuthenticationPrincipal Caller caller, @PathVariable long number) {
        cases.claim(caller, new CaseId(number));
    }

    @Allow(MODERATOR)
    @DeleteMapping("/cases/{number}/claim")
    @ResponseStatus(NO_CONTENT)
    void release(@AuthenticationPrincipal Caller caller, @PathVariable long number) {
        cases.release(caller, new CaseId(number));
    }
}
