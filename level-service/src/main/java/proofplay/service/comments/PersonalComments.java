package proofplay.service.comments;

import java.time.Clock;
import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** What an account has written under levels. Others' replies stay when it goes, and so for a while does what is evidence. */
@Component
class PersonalComments implements PersonalData {
    private final CommentRepository comments;
    private final CommentQueries queries;
    private final Clock clock;

    PersonalComments(CommentRepository comments, CommentQueries queries, Clock clock) {
        this.comments = comments;
        this.queries = queries;
        this.clock = clock;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows("comments", """
            select id, level_id, body, hidden, created_at, reply_to, edited_at, removed, deleted_at,
                array(select body from comment_edit where comment_id = c.id order by id) as earlier_texts
            from comment c where author_id = :account""");
    }

    @Override
    public void delete(AccountId account) {
        comments.markAllDeleted(account, clock.instant());
        queries.deleteExpired(clock.instant());
    }
}
