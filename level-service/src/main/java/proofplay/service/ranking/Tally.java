package proofplay.service.ranking;

import java.util.Map;
import org.springframework.stereotype.Component;
import proofplay.service.http.Sql;

/**
 * Keeps a level's counters in step with its ratings and plays. Callers hold the level's lock.
 *
 * <p>Heat is log2 of the sum of 2^t over events, with t in half-lives since 1970. Decay scales every level's sum alike, so the order by heat needs no refreshing.
 */
@Component
public class Tally {
    private static final String HALF_LIVES = "extract(epoch from %s)::float8 / (3 * 86400)";
    /** Adds {@code :events} events at this moment. The floor on the exponents keeps PostgreSQL from reporting an underflow. */
    private static final String WARMER = """
    heat = case when :events = 0 then heat else greatest(heat, %1$s)
        + ln(2 ^ greatest(least(heat - %1$s, 0), -60) + :events * 2 ^ greatest(least(%1$s - heat, 0), -60)) / ln(2) end
    """.formatted(HALF_LIVES.formatted("now()"));

    private final Sql sql;

    Tally(Sql sql) {
        this.sql = sql;
    }

    /** Counts a rating that was {@code before} stars, or 0 if it is new. */
    public void rated(String level, int before, int stars) {
        sql.update(
                """
    update level set rating_count = rating_count + :events, rating_sum = rating_sum + :stars - :before,
        stars = array(select count + (star = :stars)::int - (star = :before)::int
            from unnest(stars) with ordinality as bar (count, star) order by star),
    """ + WARMER + "where id = :level",
                Map.of("level", level, "before", before, "stars", stars, "events", before == 0 ? 1 : 0));
    }

    /** Counts what one player, who is not the author, added. */
    public void played(String level, int players, int attempts, int clears) {
        if (players + attempts + clears > 0) {
            sql.update(
                    "update level set players = players + :players, attempts = attempts + :attempts, clears = clears + :clears, "
                            + WARMER + "where id = :level",
                    Map.of(
                            "level",
                            level,
                            "players",
                            players,
                            "attempts",
                            attempts,
                            "clears",
                            clears,
                            "events",
                            players + clears));
        }
    }

    /** Works every counter out afresh from the rows that it sums up. It takes the level's lock itself. */
    public void recount(String level) {
        sql.column(String.class, "select id from level where id = ? for no key update", level);
        sql.update("""
    with ratings as (
        select r.* from rating r join account a on a.id = r.account_id where level_id = :level and not a.ratings_discarded
    ), plays as (
        select p.* from play p join level l on l.id = p.level_id where l.id = :level and p.account_id <> l.author_id
    ), events as (
        select %s as t from (
            select published_at as at from level where id = :level union all select created_at from ratings
            union all select first_at from plays union all select cleared_at from plays) moments
        where at is not null
    )
    update level set
        (rating_count, rating_sum) = (select count(*), coalesce(sum(stars), 0) from ratings),
        stars = array(select (select count(*) from ratings r where r.stars = star) from generate_series(1, 5) star),
        (players, attempts, clears) = (select count(*), coalesce(sum(attempts), 0), count(cleared_at) from plays),
        heat = coalesce((select max(top) + ln(sum(2 ^ greatest(t - top, -60))) / ln(2)
            from (select t, max(t) over () as top from events) scaled), 0)
    where id = :level""".formatted(HALF_LIVES.formatted("at")), Map.of("level", level));
    }
}
