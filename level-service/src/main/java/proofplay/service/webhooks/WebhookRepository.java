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
    @Query("update StoredWebhook set pausedUntil = :until where id = :id")
    void pause(long id, Instant until);
}
