package proofplay.service.accounts;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;

interface InvitationRepository extends CrudRepository<StoredInvitation, Long> {
    List<StoredInvitation> findAllByOrderByIdDesc();

    Optional<StoredInvitation> findByHash(String hash);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<StoredInvitation> findLockedByHash(String hash);

    @Modifying
    @Query("delete StoredInvitation where expiresAt < :cutoff")
    void deleteExpired(Instant cutoff);
}
