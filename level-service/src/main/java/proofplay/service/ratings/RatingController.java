package proofplay.service.ratings;

import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Stars;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** Sets a rating, and sums the level's ratings up again under its lock, so that the counters cannot drift. */
@RestController
class RatingController {
    private final Visibility visibility;
    private final JdbcClient jdbc;

    RatingController(Visibility visibility, JdbcClient jdbc) {
        this.visibility = visibility;
        this.jdbc = jdbc;
    }

    @Transactional
    @PutMapping("/api/v1/levels/{id}/rating")
    public RatingSummary rate(
            @AuthenticationPrincipal Account caller, @PathVariable String id, @RequestBody Stars given) {
        StoredLevel level = visibility.lockedLevel(id, caller);
        if (level.isBy(caller)) {
            throw new Refusal(HttpStatus.FORBIDDEN, "Authors cannot rate their own levels.");
        }
        if (given.stars() < 1 || given.stars() > 5) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "A rating is from 1 to 5 stars.");
        }
        jdbc.sql(
                        "insert into rating values (?, ?, ?) on conflict (level_id, account_id) do update set stars = excluded.stars")
                .params(level.id(), caller.id(), given.stars())
                .update();
        return jdbc.sql("""
                update level set (rating_count, rating_sum) = (select count(*), sum(stars) from rating where level_id = level.id)
                where id = ? returning rating_count, rating_sum""")
                .param(level.id())
                .query((row, index) -> RatingSummary.of(row.getLong(1), row.getLong(2)))
                .single();
    }
}
