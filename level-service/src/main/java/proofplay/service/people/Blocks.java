package proofplay.service.people;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.community.BlockedMember;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.notifications.Notifications;
import proofplay.service.storage.AdvisoryLocks;

/** Blocking and unblocking. Doing either twice is no error. */
@Service
@Transactional
public class Blocks {
    private static final int MOST = 1000;

    private final BlockRepository blocks;
    private final FollowRepository follows;
    private final Accounts accounts;
    private final Notifications notifications;
    private final AdvisoryLocks locks;
    private final Clock clock;

    Blocks(
            BlockRepository blocks,
            FollowRepository follows,
            Accounts accounts,
            Notifications notifications,
            AdvisoryLocks locks,
            Clock clock) {
        this.blocks = blocks;
        this.follows = follows;
        this.accounts = accounts;
        this.notifications = notifications;
        this.locks = locks;
        this.clock = clock;
    }

    public boolean hasBlocked(AccountId blocker, AccountId other) {
        return !blocker.equals(other) && blocks.existsById(new Block.Key(blocker, other));
    }

    /** It ends any following between the two, and takes the other's doings out of the blocker's inbox. */
    void block(Caller blocker, String name) {
        AccountId other = accounts.require(name).id();
        Block block = new Block(blocker.id(), other, clock.instant());
        lockBoth(blocker.id(), other);
        if (blocks.existsById(block.getId())) {
            return;
        }
        if (blocks.countByIdBlockerId(blocker.id()) >= MOST) {
            throw new Refusal(CONFLICT, "You have blocked {0} accounts, which is the limit.", MOST);
        }
        blocks.save(block);
        follows.unfollow(blocker.id(), other);
        follows.unfollow(other, blocker.id());
        notifications.forget(blocker.id(), other);
    }

    void unblock(Caller blocker, String name) {
        blocks.unblock(blocker.id(), accounts.require(name).id());
    }

    List<BlockedMember> by(Caller blocker) {
        return blocks.findBlockedBy(blocker.id());
    }

    /** The locks under which each of the two follows anyone, in one order for all. */
    private void lockBoth(AccountId one, AccountId other) {
        Stream.of(one, other)
                .sorted(Comparator.comparing(AccountId::value))
                .forEach(account -> locks.lock("follows of " + account));
    }
}
