package proofplay.service.people;

import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static proofplay.service.access.Who.SIGNED_IN;

import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.community.Dashboard;
import proofplay.service.access.Allow;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** How an author's levels fared, day by day. The author's own plays are left out. */
@RestController
class DashboardController {
    private static final int MOST_DAYS = 366;

    private final Sql sql;
    private final Visibility visibility;

    DashboardController(Sql sql, Visibility visibility) {
        this.sql = sql;
        this.visibility = visibility;
    }

    @Allow(SIGNED_IN)
    @GetMapping("/api/v1/me/dashboard")
    Dashboard dashboard(
            @AuthenticationPrincipal Account caller,
            @RequestParam(defaultValue = "") String level,
            @RequestParam(defaultValue = "30") int days) {
        if (days < 1 || days > MOST_DAYS) {
            throw new Refusal(BAD_REQUEST, "The days must be from 1 to " + MOST_DAYS + ".");
        }
        String only = "";
        if (!level.isBlank()) {
            StoredLevel one = visibility.level(level, caller);
            one.requireAuthor(caller, "see the daily figures of");
            only = one.id();
        }
        return new Dashboard(
                sql.list(Dashboard.Day.class, """
    with mine as (select id from level where author_id = :author and (:only = '' or id = :only)),
    played as (
        select (first_at at time zone 'UTC')::date as day, count(*) as players, count(cleared_at) as clears
        from play where level_id in (select id from mine) and account_id <> :author group by 1),
    rated as (
        select (r.created_at at time zone 'UTC')::date as day, count(*) as ratings
        from rating r join account a on a.id = r.account_id
        where level_id in (select id from mine) and not a.ratings_discarded group by 1)
    select day, coalesce(players, 0) as players, coalesce(clears, 0) as clears, coalesce(ratings, 0) as ratings
    from (select (now() at time zone 'UTC')::date - ago as day from generate_series(0, :days - 1) ago) days
        left join played using (day) left join rated using (day)
    order by day""", Map.of("author", caller.id(), "only", only, "days", days)));
    }
}
