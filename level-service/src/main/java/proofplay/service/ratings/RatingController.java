package proofplay.service.ratings;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Stars;
import proofplay.api.wire.account.Scope;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Rating a level, and taking that back. */
@RestController
class RatingController {
    private final Ratings ratings;

    RatingController(Ratings ratings) {
        this.ratings = ratings;
    }

    @Allow(value = MEMBER, scopes = Scope.PLAY)
    @RateLimited(Limit.EDITS)
    @PutMapping("/api/v1/levels/{id}/rating")
    RatingSummary rate(@AuthenticationPrincipal Caller caller, @PathVariable String id, @RequestBody Stars given) {
        return ratings.rate(caller, id, given.stars());
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PLAY)
    @RateLimited(Limit.EDITS)
    @DeleteMapping("/api/v1/levels/{id}/rating")
    @ResponseStatus(NO_CONTENT)
    void withdraw(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
        ratings.withdraw(caller, id);
    }
}
