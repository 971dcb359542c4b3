package proofplay.service.accounts;

import org.springframework.data.repository.CrudRepository;

interface RecoveryRequestRepository extends CrudRepository<RecoveryRequest, Long> {}
