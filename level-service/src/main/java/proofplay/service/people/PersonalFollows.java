package proofplay.service.people;

import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** Whom an account follows. Its own followers are not its data, but they go with it. */
@Component
class PersonalFollows implements PersonalData {
    private final FollowRepository follows;

    PersonalFollows(FollowRepository follows) {
        this.follows = follows;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "follows", "select username from follow join account on id = author_id where follower_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        follows.deleteInvolving(account);
    }
}
