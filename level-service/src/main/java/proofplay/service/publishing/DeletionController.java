package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Losses;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Deleting a level, and learning beforehand what others would lose. */
@RestController
@RequestMapping("/api/v1")
class DeletionController {
    private final LevelDeletion deletion;

    DeletionController(LevelDeletion deletion) {
        this.deletion = deletion;
    }

    @Allow(SIGNED_IN)
    @GetMapping("/levels/{id}/losses")
    Losses losses(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
        return deletion.lossesOf(caller, id);
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/losses")
    Losses allLosses(@AuthenticationPrincipal Caller caller) {
        return deletion.lossesOfAll(caller);
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.EDITS)
    @DeleteMapping("/levels/{id}")
    @ResponseStatus(NO_CONTENT)
    void deleteLevel(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String id,
            @RequestParam(defaultValue = "false") boolean confirmed) {
        deletion.delete(caller, id, confirmed);
    }
}
