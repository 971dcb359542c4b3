package proofplay.service.people;

import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** Whom an account follows and blocks. Who does so to it is not its data, but goes with it. */
@Component
class PersonalRelations implements PersonalData {
    private final FollowRepository follows;
    private final BlockRepository blocks;

    PersonalRelations(FollowRepository follows, BlockRepository blocks) {
        this.follows = follows;
        this.blocks = blocks;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "follows", "select username from follow join account on id = author_id where follower_id = :account");
        archive.addRows(
                "blocks",
                "select username, b.created_at from block b join account on id = blocked_id where blocker_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        follows.deleteInvolving(account);
        blocks.deleteInvolving(account);
    }
}
