package proofplay.service.moderation;

import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;

interface AppealRepository extends CrudRepository<Appeal, AuditEntryId> {
    @Modifying
    @Query("delete Appeal where sanctionId in (select e.id from AuditEntry e where e.accountId = :account)")
    void deleteAllBy(AccountId account);
}
