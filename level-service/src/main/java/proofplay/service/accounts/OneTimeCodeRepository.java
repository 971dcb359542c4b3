package proofplay.service.accounts;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;

interface OneTimeCodeRepository extends CrudRepository<OneTimeCode, String> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<OneTimeCode> findLockedByHash(String hash);

    long countByAccountIdAndPurpose(AccountId account, OneTimeCode.Purpose purpose);

    @Modifying
    @Query("delete OneTimeCode where accountId = :account and purpose in :purposes")
    void deleteFor(AccountId account, List<OneTimeCode.Purpose> purposes);

    @Modifying
    @Query("delete OneTimeCode where expiresAt < :now")
    void deleteExpired(Instant now);
}
