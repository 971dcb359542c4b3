package proofplay.service.notifications;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.NotificationId;

interface NotificationRepository extends CrudRepository<Notification, NotificationId> {
    @Transactional
    @Modifying
    @Query(
            "update Notification set read = true where accountId = :account and read = false and hidden = false and id <= :upTo")
    void markRead(AccountId account, NotificationId upTo);

    @Modifying
    @Query("delete Notification where accountId = :account or actorId = :account")
    void deleteInvolving(AccountId account);

    @Modifying
    @Query("delete Notification where accountId = :account and actorId = :actor and kind in :kinds")
    void deleteFrom(AccountId account, AccountId actor, List<Notification.Kind> kinds);
}
