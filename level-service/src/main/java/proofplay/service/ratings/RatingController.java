package proofplay.service.ratings;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.MEMBER;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Stars;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;
import proofplay.service.ranking.Cards;
import proofplay.service.ranking.Tally;

/** Sets a rating, under the level's lock, so that its counters cannot drift. */
@RestController
public class RatingController {
    private final Visibility visibility;
    private final Sql sql;
    private final Tally tally;
    private final Cards cards;
    private final ApplicationEventPublisher events;

    RatingController(Visibility visibility, Sql sql, Tally tally, Cards cards, ApplicationEventPublisher events) {
        this.visibility = visibility;
        this.sql = sql;
        this.tally = tally;
        this.cards = cards;
        this.events = events;
    }

    /** Told within the transaction that stores an account's first rating of a level. */
    public record Rated(StoredLevel level, Account by) {}

    @Transactional
    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PutMapping("/api/v1/levels/{id}/rating")
    RatingSummary rate(@AuthenticationPrincipal Account caller, @PathVariable String id, @RequestBody Stars given) {
        // The shared lock keeps this from slipping past a moderator who is discarding the account's ratings.
        boolean discarded = sql.value(
                        Boolean.class, "select ratings_discarded from account where id = ? for share", caller.id())
                .orElseThrow();
        StoredLevel level = visibility.lockedLevel(id, caller);
        if (level.isBy(caller)) {
            throw new Refusal(FORBIDDEN, "Authors cannot rate their own levels.");
        }
        if (given.stars() < 1 || given.stars() > 5) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A rating is from 1 to 5 stars.");
        }
        int before = sql.value(
                        Integer.class,
                        "select stars from rating where level_id = ? and account_id = ?",
                        level.id(),
                        caller.id())
                .orElse(0);
        sql.update(
                "insert into rating values (?, ?, ?) on conflict (level_id, account_id) do update set stars = excluded.stars",
                level.id(),
                caller.id(),
                given.stars());
        if (!discarded && before != given.stars()) {
            tally.rated(level.id(), before, given.stars());
        }
        if (before == 0) {
            events.publishEvent(new Rated(level, caller));
        }
        return cards.of(level.serial(), caller).rating();
    }
}
