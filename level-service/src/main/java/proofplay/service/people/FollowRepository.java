package proofplay.service.people;

import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;

interface FollowRepository extends CrudRepository<Follow, Follow.Key> {
    long countByIdFollowerId(AccountId follower);

    @Modifying
    @Query("delete Follow f where f.id.followerId = :follower and f.id.authorId = :author")
    void unfollow(AccountId follower, AccountId author);

    @Modifying
    @Query("delete Follow f where f.id.followerId = :account or f.id.authorId = :account")
    void deleteInvolving(AccountId account);
}
