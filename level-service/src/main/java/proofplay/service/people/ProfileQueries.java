package proofplay.service.people;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.community.Dashboard;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.Profile;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Figures about an account, summed from other features' tables. */
@Repository
class ProfileQueries {
    /** The records that account {@code :id} holds on the newest boards of listed levels. The offset makes a page look up only its own levels. */
    private static final String RECORDS = """
            from board_record b, lateral (
                select l.id, l.title, l.author_id from level_version v join level l on l.id = v.level_id
                where v.id = b.board_id and l.board_id = v.id and l.listed offset 0) l
            where b.player_id = :id and b.held
            """;

    private final JdbcClient jdbc;

    ProfileQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code tie} orders the records that one run holds. */
    record RecordRow(
            String level,
            String title,
            String author,
            String metric,
            long value,
            long run,
            Instant createdAt,
            long tie) {
        HeldRecord held() {
            return new HeldRecord(new LevelLink(level, title, author), metric, value, run, createdAt);
        }
    }

    record Counts(long levels, long players, long beaten, long records, long followers, long following) {
        /** About how many rows they were counted from. */
        long rows() {
            return levels + beaten + records + followers + following;
        }
    }

    /** {@code rows} is about how many they were counted from. */
    record Days(List<Dashboard.Day> days, long rows) {}

    private record DayRow(LocalDate day, long players, long clears, long ratings, long sources) {}

    Counts counts(AccountId account) {
        return jdbc.sql("select (select count(*) " + RECORDS + """
            ) as records, count(*) as levels, coalesce(sum(players), 0) as players,
                (select count(*) from play p join level l on l.id = p.level_id
                    where p.account_id = :id and p.cleared_at is not null and l.listed) as beaten,
                (select count(*) from follow where author_id = :id) as followers,
                (select count(*) from follow where follower_id = :id) as following
            from level where author_id = :id and listed""")
                .param("id", account)
                .query(Rows.of(Counts.class))
                .single();
    }

    Profile profile(AccountId account, Counts counts, AccountId caller) {
        return jdbc.sql("""
            select username, role, case when banned then '' else bio end as bio, created_at, counts.*,
                exists (select from follow where follower_id = :caller and author_id = :id) as followed,
                exists (select from block where blocker_id = :caller and blocked_id = :id) as blocked
            from account, json_to_record(:counts::json)
                as counts (levels bigint, players bigint, beaten bigint, records bigint, followers bigint, following bigint)
            where id = :id""")
                .param("id", account)
                .param("counts", Json.write(counts))
                .param("caller", caller)
                .query(Rows.of(Profile.class))
                .single();
    }

    List<RecordRow> records(AccountId account, long beforeRun, long beforeTie, int rows) {
        return jdbc.sql(
                        """
            select l.id as level, l.title, (select username from account where id = l.author_id) as author, b.metric,
                (select (metrics ->> b.metric)::bigint from run where id = b.run_id) as value,
                b.run_id as run, (select created_at from run where id = b.run_id), hashtext(b.metric) as tie
            """ + RECORDS
                                + "and b.run_id <= :run and (b.run_id, hashtext(b.metric)) < (:run, :tie) order by b.run_id desc, tie desc limit :rows")
                .param("id", account)
                .param("run", beforeRun)
                .param("tie", beforeTie)
                .param("rows", rows)
                .query(Rows.of(RecordRow.class))
                .list();
    }

    /** For {@code only} one of an author's levels, or for all. A player is new once, on the day of their first try at any of those. The author is left out. */
    Days days(AccountId author, @Nullable LevelId only, int days) {
        List<DayRow> rows = jdbc.sql("""
            with mine as (select id from level where author_id = :author and id = coalesce(:only, id)),
            period as (select ((now() at time zone 'UTC')::date - :days + 1)::timestamp at time zone 'UTC' as start),
            recent as (
                select distinct account_id from play
                where level_id in (select id from mine) and first_at >= (select start from period) and account_id <> :author),
            newcomers as (
                select min(first_at) as first_at, min(cleared_at) as cleared_at
                from recent join play using (account_id) where level_id in (select id from mine) group by account_id),
            played as (
                select (first_at at time zone 'UTC')::date as day, count(*) as players, count(cleared_at) as clears
                from newcomers group by 1),
            rated as (
                select (r.created_at at time zone 'UTC')::date as day, count(*) as ratings
                from rating r join account a on a.id = r.account_id
                where level_id in (select id from mine) and r.created_at >= (select start from period) and not a.ratings_discarded group by 1)
            select day, coalesce(players, 0) as players, coalesce(clears, 0) as clears, coalesce(ratings, 0) as ratings,
                (select count(*) from mine) + (select count(*) from recent) + coalesce((select sum(ratings) from rated), 0)::bigint as sources
            from (select (now() at time zone 'UTC')::date - ago as day from generate_series(0, :days - 1) ago) days
            left join played using (day) left join rated using (day)
            order by day""")
                .param("author", author)
                .param("only", only)
                .param("days", days)
                .query(Rows.of(DayRow.class))
                .list();
        return new Days(
                rows.stream()
                        .map(row -> new Dashboard.Day(row.day(), row.players(), row.clears(), row.ratings()))
                        .toList(),
                rows.getFirst().sources());
    }
}
