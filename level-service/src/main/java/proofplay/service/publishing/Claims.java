package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.wire.Audience;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.AdvisoryLocks;

/**
 * Decides who may publish a board. The first to open it to others holds it, for as long as their level is public or unlisted and neither hidden nor held. An
 * author's own levels stand in their way in any state, so that what a moderator hid cannot be uploaded again.
 */
@Component
class Claims {
    private final ClaimQueries queries;
    private final DeletedBoardRepository deleted;
    private final AdvisoryLocks locks;

    Claims(ClaimQueries queries, DeletedBoardRepository deleted, AdvisoryLocks locks) {
        this.queries = queries;
        this.deleted = deleted;
        this.locks = locks;
    }

    /** Levels with one fingerprint take turns until their transactions end, so that each sees the ones before it. */
    void requireFree(LevelView level, String fingerprint, @Nullable Caller sender) {
        locks.lock(fingerprint);
        List<ClaimQueries.Holder> holders = queries.holders(fingerprint);
        if (holders.stream().anyMatch(holder -> holder.level().id().equals(level.id()) && holder.opened())) {
            return;
        }
        for (ClaimQueries.Holder holder : holders) {
            if (!holder.level().id().equals(level.id()) && standsInTheWay(holder.level(), level.authorId())) {
                throw duplicate(holder.level(), sender);
            }
        }
        if (deleted.wasHidden(fingerprint, level.authorId())) {
            throw new Refusal(
                    CONFLICT,
                    "This level plays the same as one of yours that a moderator hid. Deleting that did not undo it, but you can appeal.");
        }
    }

    /** A draft or withdrawn level is about to be opened to others, and someone else may have published its board meanwhile. */
    void open(LevelView level, Caller author) {
        queries.newestFingerprints(level).forEach(fingerprint -> requireFree(level, fingerprint, author));
        queries.markOpened(level.id());
    }

    boolean isTakenFor(AccountId author, String fingerprint) {
        return queries.holders(fingerprint).stream().anyMatch(holder -> standsInTheWay(holder.level(), author))
                || deleted.wasHidden(fingerprint, author);
    }

    private static boolean standsInTheWay(LevelView other, AccountId author) {
        return other.authorId().equals(author) || (other.isOffered() && !other.hidden() && !other.held());
    }

    /** Names the original only to those who could find it, or will be able to once it is proved. */
    private static Refusal duplicate(LevelView original, @Nullable Caller sender) {
        boolean onItsWay = original.publishedNumber() == null && original.visibility() == Audience.PUBLIC;
        return original.isListed() || onItsWay || original.isOpenTo(sender)
                ? new Refusal(
                                CONFLICT,
                                "This level plays the same as the level {0}, which is already here.",
                                original.id())
                        .with("duplicateOf", original.id().value())
                : new Refusal(
                        CONFLICT, "This level plays the same as one that is already here, though it is not listed.");
    }
}
