package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.CONFLICT;
import static proofplay.api.text.English.mark;

import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Losses;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.notifications.Notifications;

/** Deletes levels. What other features keep about one goes with it, by their foreign keys, but for cases and the news of their outcomes. */
@Service
@Transactional
class LevelDeletion {
    private final LevelFinder finder;
    private final LevelCounters counters;
    private final DeletionQueries queries;
    private final DeletedBoardRepository deleted;
    private final Notifications notifications;

    LevelDeletion(
            LevelFinder finder,
            LevelCounters counters,
            DeletionQueries queries,
            DeletedBoardRepository deleted,
            Notifications notifications) {
        this.finder = finder;
        this.counters = counters;
        this.queries = queries;
        this.deleted = deleted;
        this.notifications = notifications;
    }

    Losses lossesOf(Caller author, String id) {
        LevelView level = finder.level(id, author);
        level.requireAuthor(author, mark("delete"));
        return queries.losses(author.id(), level.id());
    }

    Losses lossesOfAll(Caller author) {
        return queries.losses(author.id(), null);
    }

    /** Unless it is {@code confirmed}, a deletion that costs others something is refused, and says what. */
    void delete(Caller author, String id, boolean confirmed) {
        LevelView level = finder.lockedLevel(id, author);
        level.requireAuthor(author, mark("delete"));
        Losses lost = queries.losses(author.id(), level.id());
        if (!confirmed && !lost.describe().isEmpty()) {
            throw new Refusal(
                            CONFLICT,
                            "Others would lose {0}. Withdrawing the level keeps all that. To delete it even so, send confirmed=true.",
                            String.join(", ", lost.describe()))
                    .with("losses", lost);
        }
        delete(List.of(level.id()));
    }

    void deleteAllBy(AccountId author) {
        List<LevelId> all = queries.levelsBy(author);
        counters.lock(all);
        delete(all);
        deleted.forgetAuthor(author);
    }

    private void delete(List<LevelId> unwanted) {
        deleted.remember(unwanted);
        notifications.detachOutcomes(unwanted);
        queries.delete(unwanted);
    }
}
