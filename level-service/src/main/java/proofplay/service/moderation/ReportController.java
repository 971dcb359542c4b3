package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CREATED;
import static proofplay.service.access.Authority.MEMBER;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.moderation.Report;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Reporting something to the moderators. */
@RestController
class ReportController {
    private final Reporting reporting;

    ReportController(Reporting reporting) {
        this.reporting = reporting;
    }

    @Allow(MEMBER)
    @RateLimited(Limit.REPORTS)
    @PostMapping("/api/v1/reports")
    @ResponseStatus(CREATED)
    Report.Receipt report(@AuthenticationPrincipal Caller caller, @RequestBody Report given) {
        return new Report.Receipt(reporting.report(caller, given).value());
    }
}
