package proofplay.service.webhooks;

import java.time.Instant;
import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import org.springframework.transaction.annotation.Transactional;

interface WebhookRepository extends CrudRepository<StoredWebhook, Long> {
    List<StoredWebhook> findAllByOrderById();

    @Transactional
    @Modifying
    @Query("update StoredWebhook set pausedUntil = :until where id = :id and address = :address")
    void pause(long id, String address, Instant until);

    /** Gives 0 if it is off already, or has been given another address meanwhile. */
    @Modifying
    @Query(
            nativeQuery = true,
            value = "update webhook set state = 'gone' where id = :id and address = :address and state = 'on'")
    int markGone(long id, String address);
}
