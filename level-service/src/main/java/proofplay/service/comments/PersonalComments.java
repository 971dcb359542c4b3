package proofplay.service.comments;

import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** What an account has written under levels. */
@Component
class PersonalComments implements PersonalData {
    private final CommentRepository comments;

    PersonalComments(CommentRepository comments) {
        this.comments = comments;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "comments", "select id, level_id, body, hidden, created_at from comment where author_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        comments.deleteAllBy(account);
    }
}
