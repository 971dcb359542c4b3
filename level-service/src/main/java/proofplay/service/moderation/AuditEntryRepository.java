package proofplay.service.moderation;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;
import proofplay.api.wire.moderation.Measure;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;

interface AuditEntryRepository extends Repository<AuditEntry, AuditEntryId> {
    AuditEntry save(AuditEntry entry);

    @NativeQuery("select * from measure_in_force where id = :id")
    Optional<AuditEntry> findInForce(AuditEntryId id);

    @NativeQuery(
            "select * from measure_in_force where action = :action and subject_kind = :kind and subject_id = :id order by id")
    List<AuditEntry> findInForceOn(String action, String kind, String id);

    @NativeQuery(
            "select * from measure_in_force where action = :action and subject_kind = :kind and subject_id = :id order by id desc limit :most")
    List<AuditEntry> findNewestInForceOn(String action, String kind, String id, int most);

    /** Leaves out dismissals and warnings, which put their subject in no state, and suspensions that are over. */
    @NativeQuery("""
            select * from measure_in_force where subject_kind = :kind and subject_id = :id and coalesce(until > now(), true)
                and action in ('hide', 'lock-comments', 'remove-art', 'strike', 'discard-ratings', 'pick', 'approve', 'suspend', 'ban')
            order by id""")
    List<AuditEntry> findLastingOn(String kind, String id);

    @NativeQuery("select * from audit_log where id in (select id from replaced_measure where not enforced)")
    List<AuditEntry> findReplacedButNotEnforced();

    @Modifying
    @NativeQuery("update replaced_measure set enforced = true where not enforced")
    void markReplacedEnforced();

    @Modifying
    @NativeQuery("insert into replaced_measure (id, replaced_by) values (:id, :replacement)")
    void replace(AuditEntryId id, AuditEntryId replacement);

    @NativeQuery("select * from measure_in_force where action = 'strike' and account_id = :player")
    List<AuditEntry> findStrikesAgainst(AccountId player);

    default List<AuditEntry> inForce(Measure measure, StoredSubject subject) {
        return findInForceOn(measure.word(), subject.kind().word(), subject.id());
    }
}
