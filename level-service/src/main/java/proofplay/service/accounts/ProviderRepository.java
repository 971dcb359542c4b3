package proofplay.service.accounts;

import java.util.List;
import org.springframework.data.repository.CrudRepository;

interface ProviderRepository extends CrudRepository<StoredProvider, String> {
    List<StoredProvider> findAllByOrderById();
}
