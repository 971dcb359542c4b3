package proofplay.service.moderation;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CaseId;

/** A case is always loaded under its lock. */
interface CaseRepository extends Repository<ModerationCase, CaseId> {
    ModerationCase save(ModerationCase made);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<ModerationCase> findLockedById(CaseId id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<ModerationCase> findLockedBySubjectKindAndSubjectId(Subject.Kind kind, String id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from ModerationCase where id in (select r.caseId from Report r where r.settledBy = :entry) order by id")
    List<ModerationCase> findLockedSettledBy(AuditEntryId entry);

    @Modifying
    @Query("update ModerationCase set expiresAt = :end where accountId = :account")
    void expireAllAgainst(AccountId account, Instant end);

    @Modifying
    @Query("delete ModerationCase where expiresAt < :now and urgency = 0")
    void deleteClosedAndExpired(Instant now);

    @Modifying
    @Query("update ModerationCase set claimedBy = null where claimedBy = :moderator")
    void releaseAllOf(AccountId moderator);
}
