package proofplay.service.accounts;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;

interface OutsideIdentityRepository extends CrudRepository<OutsideIdentity, Long> {
    Optional<OutsideIdentity> findByProviderIdAndSubject(String provider, String subject);

    List<OutsideIdentity> findByAccountIdOrderByProviderId(AccountId account);

    long countByProviderId(String provider);

    @Modifying
    @Query("delete OutsideIdentity where accountId = :account")
    void deleteOf(AccountId account);
}
