package proofplay.service.accounts;

import java.time.Instant;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.ids.AccountId;

interface PendingSignInRepository extends CrudRepository<PendingSignIn, String> {
    /** Gives 0 if another request was first. */
    @Transactional
    @Modifying
    @Query("delete PendingSignIn where hash = :hash")
    int take(String hash);

    @Modifying
    @Query("delete PendingSignIn where accountId = :account")
    void deleteOf(AccountId account);

    @Modifying
    @Query("delete PendingSignIn where expiresAt < :now")
    void deleteExpired(Instant now);
}
