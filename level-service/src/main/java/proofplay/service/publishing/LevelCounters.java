package proofplay.service.publishing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.LevelId;

/**
 * Keeps a level's counters in step with its ratings and plays. Callers hold the level's lock.
 *
 * <p>Heat is log2 of the sum of 2^t over events, with t in half-lives since 1970. Decay scales every level's sum alike, so the order by heat needs no refreshing.
 */
@Repository
public class LevelCounters {
    private static final String HALF_LIFE = "(3 * 86400)";

    /** Adds {@code :events} events at this moment. The floor on the exponents keeps PostgreSQL from reporting an underflow. */
    private static final String ADD_HEAT = """
            heat = case when :events = 0 then heat else greatest(heat, t)
                + ln(2 ^ greatest(least(heat - t, 0), -60) + :events * 2 ^ greatest(least(t - heat, 0), -60)) / ln(2) end
            from (select extract(epoch from now())::float8 /""" + HALF_LIFE + " as t) present where id = :level";

    private final JdbcClient jdbc;

    LevelCounters(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Counts a rating that was {@code before} stars, or 0 if it is new. */
    public void rated(LevelId level, int before, int stars) {
        jdbc.sql("""
            update level set rating_count = rating_count + :events, rating_sum = rating_sum + :stars - :before,
            stars = array(select count + (star = :stars)::int - (star = :before)::int
                from unnest(stars) with ordinality as bar (count, star) order by star),
            """ + ADD_HEAT)
                .param("level", level)
                .param("before", before)
                .param("stars", stars)
                .param("events", before == 0 ? 1 : 0)
                .update();
    }

    /** Takes a rating out again, with the heat that it brought, so that rating over and over makes no level trend. */
    public void unrated(LevelId level, int stars, Instant given) {
        jdbc.sql("""
            update level set rating_count = rating_count - 1, rating_sum = rating_sum - :stars,
                stars = array(select count - (star = :stars)::int from unnest(stars) with ordinality as bar (count, star) order by star),
                heat = heat + ln(greatest(1 - 2 ^ greatest(least(t - heat, 0), -60), 1e-9)) / ln(2)
            from (select extract(epoch from :given::timestamptz)::float8 /""" + HALF_LIFE + " as t) event where id = :level")
                .param("level", level)
                .param("stars", stars)
                .param("given", given.atOffset(ZoneOffset.UTC))
                .update();
    }

    /** Counts what one player, who is not the author, added. */
    public void played(LevelId level, int players, int attempts, int clears) {
        if (players + attempts + clears > 0) {
            jdbc.sql(
                            "update level set players = players + :players, attempts = attempts + :attempts, clears = clears + :clears, "
                                    + ADD_HEAT)
                    .param("level", level)
                    .param("players", players)
                    .param("attempts", attempts)
                    .param("clears", clears)
                    .param("events", players + clears)
                    .update();
        }
    }

    /** Locks levels in the order of their ids, so that two callers cannot each wait for the other. */
    public void lock(List<LevelId> levels) {
        jdbc.sql("select from level where id = any(:levels) order by id for no key update")
                .param("levels", LevelId.array(levels))
                .query(row -> {});
    }

    /** Works every counter out afresh from the rows that it sums up. It takes the levels' locks itself. */
    public void recount(List<LevelId> levels) {
        lock(levels);
        jdbc.sql("""
            update level l set (rating_count, rating_sum, stars, players, attempts, clears, heat) = (
                with ratings as (
                    select r.* from rating r join account a on a.id = r.account_id where level_id = l.id and not a.ratings_discarded
                ), plays as (
                    select * from play where level_id = l.id and account_id <> l.author_id
                ), moments as (
                    select l.published_at as at union all select created_at from ratings
                    union all select first_at from plays union all select cleared_at from plays
                ), events as (
                    select extract(epoch from at)::float8 /""" + HALF_LIFE + """
             as t from moments where at is not null
                )
                select (select count(*) from ratings), (select coalesce(sum(stars), 0) from ratings),
                    array(select (select count(*) from ratings r where r.stars = star) from generate_series(1, 5) star),
                    count(*), coalesce(sum(plays.attempts), 0), count(cleared_at),
                    coalesce((select max(top) + ln(sum(2 ^ greatest(t - top, -60))) / ln(2)
                        from (select t, max(t) over () as top from events) scaled), 0)
                from plays)
            where id = any(:levels)""").param("levels", LevelId.array(levels)).update();
    }
}
