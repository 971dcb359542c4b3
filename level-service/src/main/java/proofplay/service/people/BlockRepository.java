package proofplay.service.people;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.api.wire.community.BlockedMember;
import proofplay.service.ids.AccountId;

interface BlockRepository extends CrudRepository<Block, Block.Key> {
    long countByIdBlockerId(AccountId blocker);

    @Query(
            "select a.username, b.createdAt from Block b join Account a on a.id = b.id.blockedId where b.id.blockerId = :blocker order by b.createdAt desc")
    List<BlockedMember> findBlockedBy(AccountId blocker);

    @Modifying
    @Query("delete Block b where b.id.blockerId = :blocker and b.id.blockedId = :blocked")
    void unblock(AccountId blocker, AccountId blocked);

    @Modifying
    @Query("delete Block b where b.id.blockerId = :account or b.id.blockedId = :account")
    void deleteInvolving(AccountId account);
}
