package proofplay.service.accounts;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;

interface SecondFactorRepository extends CrudRepository<SecondFactor, AccountId> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<SecondFactor> findLockedByAccountId(AccountId account);

    boolean existsByAccountIdAndInUseTrue(AccountId account);

    @Modifying
    @Query("delete SecondFactor where accountId = :account")
    void deleteOf(AccountId account);
}
