package proofplay.service.moderation;

import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Listing;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.ratings.RatingController;
import proofplay.service.runs.Runs;

/** Raises cases that no member reported. A flag is a reason to look, never a sanction. */
@Component
public class Flags {
    private static final double NEAR_DUPLICATE = 0.7;
    /** Smaller levels resemble each other by chance. */
    private static final int FEWEST_PIECES = 8;

    private static final int BURST = 5;
    private static final int FEWEST_INPUTS = 8;

    private final Sql sql;
    private final Cases cases;
    private final Targets targets;
    private final LookAlikes lookAlikes;
    private final Accounts accounts;

    Flags(Sql sql, Cases cases, Targets targets, LookAlikes lookAlikes, Accounts accounts) {
        this.sql = sql;
        this.cases = cases;
        this.targets = targets;
        this.lookAlikes = lookAlikes;
        this.accounts = accounts;
    }

    /** A stored level or run no longer gets the verdict that it had. */
    @Transactional
    public void failedReverification(Subject.Kind kind, String id, String details) {
        raise(kind, id, "failed-reverification", 30, details);
    }

    @EventListener
    void published(Listing.Published event) {
        StoredLevel level = event.before();
        int pieces = lookAlikes.index(level.id(), event.content());
        Account author = accounts.byId(level.authorId());
        if (author.username().equals(Accounts.SYSTEM)) {
            return;
        }
        if (level.publishedNumber() == null && author.role() == Role.MEMBER && hold(level)) {
            raise(
                    Subject.Kind.LEVEL,
                    level.id(),
                    "new-member",
                    4,
                    "Held for review: its author has no accepted level yet.");
        }
        if (pieces >= FEWEST_PIECES) {
            lookAlikes.nearest(level.id()).stream()
                    .filter(other -> other.similarity() >= NEAR_DUPLICATE
                            && !other.level().author().equals(author.username())
                            && !other.level().id().equals(level.remixOf()))
                    .findFirst()
                    .ifPresent(other -> raise(
                            Subject.Kind.LEVEL,
                            level.id(),
                            "near-duplicate",
                            6,
                            "Shares " + Math.round(other.similarity() * 100) + "% of its pieces with the level "
                                    + other.level().id() + "."));
        }
    }

    @EventListener
    void rated(RatingController.Rated event) {
        List<String> raters =
                sql.column(String.class, """
    select a.username from rating r join account a on a.id = r.account_id
    where r.level_id = ? and r.created_at > now() - interval '1 hour' and not a.ratings_discarded
        and a.created_at > r.created_at - interval '1 day'
        and ?::timestamptz > now() - interval '1 day'
    order by r.created_at desc limit 25""", event.level().id(), event.by().createdAt());
        if (raters.size() >= BURST) {
            raise(
                    Subject.Kind.LEVEL,
                    event.level().id(),
                    "rating-burst",
                    8,
                    "Rated within an hour by accounts under a day old: " + String.join(", ", raters) + ".");
        }
    }

    /** Many players find a puzzle's best answer, but not the same ticks for many inputs, nor the same needless detours. */
    @EventListener
    void ran(Runs.Accepted event) {
        sql.value(Long.class, """
    select (select min(id) from run first where (first.version_id, first.solution_hash) = (r.version_id, r.solution_hash) and first.id < r.id)
    from run r where r.id = ? and (json_array_length(r.solution::json -> 'inputs') >= ? or (
        select sum((r.metrics ->> key)::bigint - value::bigint) from analysis s, json_each_text(s.par)
        where s.version_id = r.version_id and s.optimal and r.solution::json -> 'inputs' is null) >= 4)""", event.run(), FEWEST_INPUTS)
                .ifPresent(first -> raise(
                        Subject.Kind.RUN,
                        String.valueOf(event.run()),
                        "identical-run",
                        8,
                        "The same in every step as the run " + first + ", by another player."));
    }

    private boolean hold(StoredLevel level) {
        return sql.update("""
    update level l set held = true where id = ? and (select hold_new_members from site_settings) and not exists (
        select from level where author_id = l.author_id and id <> l.id and published_number is not null and not held and not hidden)""", level.id()) > 0;
    }

    private void raise(Subject.Kind kind, String id, String reason, int urgency, String details) {
        targets.stored(kind, id).ifPresent(target -> cases.file(target, null, reason, urgency, details));
    }
}
