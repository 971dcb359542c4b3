package proofplay.service.accounts;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import proofplay.api.wire.Role;
import proofplay.service.ids.AccountId;

interface AccountRepository extends JpaRepository<Account, AccountId> {
    /** The index is on {@code lower}, where a derived query would use {@code upper}. */
    @Query("from Account where lower(username) = lower(:username)")
    Optional<Account> findByUsername(String username);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Account getLockedById(AccountId id);

    /** The oldest first. Several accounts can have confirmed one address. */
    @Query("from Account where lower(email) = lower(:email) and email is not null order by id")
    List<Account> findByEmail(String email, Limit limit);

    boolean existsByRole(Role role);
}
