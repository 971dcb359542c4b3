package proofplay.service.accounts;

import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;

interface OutsideIdentityRepository extends CrudRepository<OutsideIdentity, Long> {
    Optional<OutsideIdentity> findByProviderIdAndSubject(String provider, String subject);

    @Modifying
    @Query("delete OutsideIdentity where accountId = :account and providerId = :provider")
    void unlink(AccountId account, String provider);

    boolean existsByProviderId(String provider);

    @Modifying
    @Query("delete OutsideIdentity where accountId = :account")
    void deleteOf(AccountId account);
}
