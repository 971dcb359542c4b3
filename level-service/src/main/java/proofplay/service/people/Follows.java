package proofplay.service.people;

import static org.springframework.http.HttpStatus.CONFLICT;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.storage.AdvisoryLocks;

/** Following and unfollowing. Doing either twice is no error. */
@Service
@Transactional
class Follows {
    private static final int MOST = 1000;

    private final FollowRepository follows;
    private final Accounts accounts;
    private final AdvisoryLocks locks;

    Follows(FollowRepository follows, Accounts accounts, AdvisoryLocks locks) {
        this.follows = follows;
        this.accounts = accounts;
        this.locks = locks;
    }

    void follow(Caller follower, String author) {
        Follow follow = new Follow(follower.id(), accounts.require(author).id());
        locks.lock("follows of " + follower.id());
        if (follows.existsById(follow.getId())) {
            return;
        }
        if (follows.countByIdFollowerId(follower.id()) >= MOST) {
            throw new Refusal(CONFLICT, "You follow " + MOST + " accounts, which is the limit.");
        }
        follows.save(follow);
    }

    void unfollow(Caller follower, String author) {
        follows.unfollow(follower.id(), accounts.require(author).id());
    }
}
