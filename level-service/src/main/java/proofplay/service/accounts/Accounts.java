package proofplay.service.accounts;

import java.time.Instant;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

/** Accounts, and the hashes of their tokens. */
public interface Accounts extends JpaRepository<Account, Long> {
    /** Owns the starter levels. */
    String SYSTEM = "proofplay";

    @Query("from Account where lower(username) = lower(?1)")
    Optional<Account> named(String username);

    @NativeQuery("select a.* from account a join token t on t.account_id = a.id where t.hash = ?1")
    Optional<Account> holding(String tokenHash);

    @Modifying
    @Transactional
    @NativeQuery("insert into token values (?1, ?2, ?3)")
    void grant(String tokenHash, long account, Instant now);

    @Modifying
    @Transactional
    @NativeQuery("delete from token where hash = ?1")
    void revoke(String tokenHash);
}
