package proofplay.service.people;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.AdvisoryLocks;

/** Following and unfollowing. Doing either twice is no error. */
@Service
@Transactional
class Follows {
    private static final int MOST = 1000;

    private final FollowRepository follows;
    private final Accounts accounts;
    private final AdvisoryLocks locks;
    private final Blocks blocks;

    Follows(FollowRepository follows, Accounts accounts, AdvisoryLocks locks, Blocks blocks) {
        this.follows = follows;
        this.accounts = accounts;
        this.locks = locks;
        this.blocks = blocks;
    }

    void follow(Caller follower, String author) {
        AccountId followed = accounts.require(author).id();
        Follow follow = new Follow(follower.id(), followed);
        locks.lock("follows of " + follower.id());
        if (follows.existsById(follow.getId())) {
            return;
        }
        if (blocks.hasBlocked(followed, follower.id())) {
            throw new Refusal(FORBIDDEN, "This member has blocked you, so you cannot follow them.");
        }
        if (blocks.hasBlocked(follower.id(), followed)) {
            throw new Refusal(CONFLICT, "You have blocked this member. Unblock them first.");
        }
        if (follows.countByIdFollowerId(follower.id()) >= MOST) {
            throw new Refusal(CONFLICT, "You follow {0} accounts, which is the limit.", MOST);
        }
        follows.save(follow);
    }

    void unfollow(Caller follower, String author) {
        follows.unfollow(follower.id(), accounts.require(author).id());
    }
}
