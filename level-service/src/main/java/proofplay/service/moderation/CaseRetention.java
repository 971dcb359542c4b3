package proofplay.service.moderation;

import java.time.Instant;
import org.springframework.stereotype.Component;
import proofplay.service.storage.ExpiringData;

/** Erases what a deleted account left in cases, once no moderator or reporter needs it. */
@Component
class CaseRetention implements ExpiringData {
    private final CaseRepository cases;
    private final ReportRepository reports;

    CaseRetention(CaseRepository cases, ReportRepository reports) {
        this.cases = cases;
        this.reports = reports;
    }

    @Override
    public void deleteExpired(Instant now) {
        cases.deleteClosedAndExpired(now);
        reports.eraseSettledDetailsOfDeleted();
    }
}
