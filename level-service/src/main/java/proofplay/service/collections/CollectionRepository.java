package proofplay.service.collections;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;

interface CollectionRepository extends CrudRepository<Collection, CollectionId> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Collection> findLockedById(CollectionId id);

    @Query("from Collection where ownerId = :owner and builtIn = :name")
    Optional<Collection> findBuiltIn(AccountId owner, String name);

    List<Collection> findByOwnerId(AccountId owner);

    @Modifying
    @Query("delete Collection where ownerId = :owner")
    void deleteAllOf(AccountId owner);
}
