package proofplay.service.ratings;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.RatingSummary;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelCounters;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelSummaries;
import proofplay.service.publishing.LevelView;

/** Sets ratings, under the level's lock, so that its counters cannot drift. */
@Service
@Transactional
public class Ratings {
    private final RatingRepository ratings;
    private final Accounts accounts;
    private final LevelFinder levels;
    private final LevelCounters counters;
    private final LevelSummaries summaries;
    private final ApplicationEventPublisher events;

    Ratings(
            RatingRepository ratings,
            Accounts accounts,
            LevelFinder levels,
            LevelCounters counters,
            LevelSummaries summaries,
            ApplicationEventPublisher events) {
        this.ratings = ratings;
        this.accounts = accounts;
        this.levels = levels;
        this.counters = counters;
        this.summaries = summaries;
        this.events = events;
    }

    RatingSummary rate(Caller caller, String id, int stars) {
        boolean discarded = accounts.areRatingsDiscarded(caller.id());
        LevelView level = levels.lockedLevel(id, caller);
        if (level.isBy(caller)) {
            throw new Refusal(FORBIDDEN, "Authors cannot rate their own levels.");
        }
        if (stars < 1 || stars > 5) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A rating is from 1 to 5 stars.");
        }
        int before = ratings.put(level.id(), caller.id(), stars);
        if (!discarded && before != stars) {
            counters.rated(level.id(), before, stars);
        }
        if (before == 0) {
            events.publishEvent(new LevelRated(level.id(), caller));
        }
        return summaries.of(level, caller).rating();
    }

    /** A rating can be taken back even when its level can no longer be seen. */
    void withdraw(Caller caller, String id) {
        boolean discarded = accounts.areRatingsDiscarded(caller.id());
        LevelView level = LevelId.parse(id).flatMap(levels::lock).orElseThrow(LevelView::missing);
        Optional<RatingRepository.Given> given = ratings.remove(level.id(), caller.id());
        if (given.isEmpty() && !level.isVisibleTo(caller)) {
            throw LevelView.missing();
        }
        given.filter(rating -> !discarded)
                .ifPresent(rating -> counters.unrated(level.id(), rating.stars(), rating.createdAt()));
    }

    /** Leaves all of an account's ratings out of the levels' counters, or counts them again. */
    public void setDiscarded(AccountId account, boolean discarded) {
        accounts.setRatingsDiscarded(account, discarded);
        counters.recount(ratings.ratedBy(account));
    }
}
