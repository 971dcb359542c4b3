package proofplay.service.moderation;

import java.util.List;
import java.util.Optional;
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

    @NativeQuery("select * from measure_in_force where subject_kind = :kind and subject_id = :id order by id")
    List<AuditEntry> findAllInForceOn(String kind, String id);

    @NativeQuery("select * from measure_in_force where action = 'strike' and account_id = :player")
    List<AuditEntry> findStrikesAgainst(AccountId player);

    default List<AuditEntry> inForce(Measure measure, StoredSubject subject) {
        return findInForceOn(measure.word(), subject.kind().word(), subject.id());
    }
}
