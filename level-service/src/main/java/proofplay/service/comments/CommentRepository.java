package proofplay.service.comments;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CommentId;

interface CommentRepository extends CrudRepository<Comment, CommentId> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Comment> findLockedById(CommentId id);

    @Modifying
    @Query("update Comment set deletedAt = :now where authorId = :author and deletedAt is null")
    void markAllDeleted(AccountId author, Instant now);
}
