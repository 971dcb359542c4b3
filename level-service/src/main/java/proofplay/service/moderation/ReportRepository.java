package proofplay.service.moderation;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.ReportId;

/** A case can have thousands of reports, so they are changed together. Callers hold the case's lock. */
interface ReportRepository extends CrudRepository<Report, ReportId> {
    /** How many reports wait, and the sum of their urgencies. */
    record Tally(long reports, long urgency) {}

    @Query("select count(*), coalesce(sum(urgency), 0) from Report where caseId = :id and settledBy is null")
    Tally tallyWaiting(CaseId id);

    List<Report> findByCaseIdAndReporterIdAndSettledByNull(CaseId id, AccountId reporter);

    /** The flag of one kind. No member can give a flag's reason. */
    @NativeQuery(
            "select * from report where case_id = :id and (settled_by is null) = true and reason = :reason and reporter_id is null")
    List<Report> findWaitingFlag(CaseId id, String reason);

    @Modifying
    @Query("update Report set settledBy = :entry where caseId = :id and settledBy is null")
    void settle(CaseId id, AuditEntryId entry);

    @Modifying
    @Query("update Report set settledBy = :entry where caseId = :id and settledBy is null and reason = :reason")
    void settleFlag(CaseId id, String reason, AuditEntryId entry);

    /** Leaves those whose source has reported again since, so that each still counts once. */
    @Modifying
    @NativeQuery("""
            update report r set settled_by = null where settled_by = :entry
                and not exists (select from report where case_id = r.case_id and settled_by is null and reporter_id = r.reporter_id)
                and (reporter_id is not null or not exists (select from report where case_id = r.case_id and settled_by is null and reason = r.reason))""")
    void unsettle(AuditEntryId entry);

    @Modifying
    @Query("update Report set details = '' where reporterId = :reporter and settledBy is not null")
    void eraseSettledDetailsBy(AccountId reporter);

    @Modifying
    @Query(
            "update Report set details = '' where details <> '' and settledBy is not null and reporterId in (select a.id from Account a where a.deleted)")
    void eraseSettledDetailsOfDeleted();
}
