package proofplay.service.comments;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CommentId;
import proofplay.service.ids.LevelId;

interface CommentRepository extends CrudRepository<Comment, CommentId> {
    /** A comment, with its author's name. */
    record Signed(Comment comment, String author) {}

    /** A hidden one is seen only by its author and moderators. */
    @Query("""
            select c, a.username from Comment c join Account a on a.id = c.authorId
            where c.levelId = :level and (not c.hidden or :moderates = true or c.authorId = :caller) and c.id < :before
            order by c.id desc limit :rows""")
    List<Signed> findVisible(LevelId level, AccountId caller, boolean moderates, CommentId before, int rows);

    @Modifying
    @Query("delete Comment where id = :id and authorId = :author")
    int deleteOwn(CommentId id, AccountId author);

    @Modifying
    @Query("delete Comment where authorId = :author")
    void deleteAllBy(AccountId author);
}
