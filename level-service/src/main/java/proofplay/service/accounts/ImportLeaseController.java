package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.MEMBER;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.account.Scope;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Saying that an import is running, so that its levels are announced together. */
@RestController
@RequestMapping("/api/v1/me/import")
class ImportLeaseController {
    private final Accounts accounts;

    ImportLeaseController(Accounts accounts) {
        this.accounts = accounts;
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PutMapping
    @ResponseStatus(NO_CONTENT)
    void renewImportLease(@AuthenticationPrincipal Caller caller) {
        accounts.renewImportLease(caller.id());
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @DeleteMapping
    @ResponseStatus(NO_CONTENT)
    void endImportLease(@AuthenticationPrincipal Caller caller) {
        accounts.endImportLease(caller.id());
    }
}
