package proofplay.service.moderation;

import java.time.Clock;
import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.ExpiringData;

/**
 * An account's reports, and what was done against it. Who reported or moderated it is not its data. When it goes, the audit log stays, and cases do
 * until {@link CaseRetention} ends them.
 */
@Component
class PersonalModeration implements PersonalData {
    private final CaseRepository cases;
    private final ReportRepository reports;
    private final AppealRepository appeals;
    private final Clock clock;

    PersonalModeration(CaseRepository cases, ReportRepository reports, AppealRepository appeals, Clock clock) {
        this.cases = cases;
        this.reports = reports;
        this.appeals = appeals;
        this.clock = clock;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows("reports", """
            select c.subject_kind, c.subject_id, r.reason, r.details, r.created_at
            from report r join moderation_case c on c.id = r.case_id where r.reporter_id = :account""");
        archive.addRows("sanctions", """
            select a.id, action, subject_kind, subject_id, reason, until, reverses, a.created_at, p.text as appeal, p.status as appeal_status
            from audit_log a left join appeal p on p.sanction_id = a.id where account_id = :account
                and coalesce((select action from audit_log where id = a.reverses), action) not in ('dismiss', 'claim', 'release')""");
    }

    @Override
    public void delete(AccountId account) {
        cases.expireAllAgainst(account, clock.instant().plus(ExpiringData.EVIDENCE_LIFE));
        cases.releaseAllOf(account);
        appeals.deleteAllBy(account);
        reports.eraseSettledDetailsBy(account);
    }
}
