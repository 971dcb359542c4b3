package proofplay.service.accounts;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;

interface DeviceRequestRepository extends CrudRepository<DeviceRequest, String> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<DeviceRequest> findLockedByHash(String hash);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<DeviceRequest> findLockedByUserCode(String hash);

    @Modifying
    @Query("delete DeviceRequest where approvedBy = :account")
    void deleteApprovedBy(AccountId account);

    @Modifying
    @Query("delete DeviceRequest where expiresAt < :now")
    void deleteExpired(Instant now);
}
