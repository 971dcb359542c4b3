package proofplay.service.moderation;

import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.ReportId;

/** A case can have thousands of reports, so they are changed together. Callers hold the case's lock. */
interface ReportRepository extends CrudRepository<Report, ReportId> {
    @Query("select coalesce(sum(urgency), 0) from Report where caseId = :id and settledBy is null")
    long waitingUrgency(CaseId id);

    @Modifying
    @Query(
            "delete Report where caseId = :id and settledBy is null and (reporterId = :reporter or (reporterId is null and reason = :reason))")
    void deleteWaitingFrom(CaseId id, @Nullable AccountId reporter, String reason);

    @Modifying
    @Query("update Report set settledBy = :entry where caseId = :id and settledBy is null")
    void settle(CaseId id, AuditEntryId entry);

    @Modifying
    @Query("update Report set settledBy = null where settledBy = :entry")
    void unsettle(AuditEntryId entry);

    @Modifying
    @Query("update Report set details = '' where reporterId = :reporter and settledBy is not null")
    void eraseSettledDetailsBy(AccountId reporter);

    @Modifying
    @Query(
            "update Report set details = '' where details <> '' and settledBy is not null and reporterId in (select a.id from Account a where a.deleted)")
    void eraseSettledDetailsOfDeleted();
}
