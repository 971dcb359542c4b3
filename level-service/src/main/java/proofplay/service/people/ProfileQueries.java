package proofplay.service.people;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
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
    /** The first places of account {@code :id} on the newest boards of listed levels. */
    private static final String RECORDS = """
            from best_run b join level_version v on v.id = b.board_id
            join level l on l.id = v.level_id and l.board_id = v.id and l.listed
            where b.player_id = :id and not exists (select from best_run
                where board_id = b.board_id and metric = b.metric and (score, run_id) < (b.score, b.run_id))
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

    Profile profile(AccountId account, AccountId caller) {
        return jdbc.sql("select (select count(*) " + RECORDS + """
            ) as records, username, role, case when banned then '' else bio end as bio, created_at, made.levels, made.players,
                (select count(*) from play p join level l on l.id = p.level_id
                    where p.account_id = :id and p.cleared_at is not null and l.listed) as beaten,
                (select count(*) from follow where author_id = :id) as followers,
                (select count(*) from follow where follower_id = :id) as following,
                exists (select from follow where follower_id = :caller and author_id = :id) as followed,
                exists (select from block where blocker_id = :caller and blocked_id = :id) as blocked
            from account, (select count(*) as levels, coalesce(sum(players), 0) as players from level where author_id = :id and listed) made
            where id = :id""")
                .param("id", account)
                .param("caller", caller)
                .query(Rows.of(Profile.class))
                .single();
    }

    List<RecordRow> records(AccountId account, long beforeRun, long beforeTie, int rows) {
        return jdbc.sql(
                        """
            select l.id as level, l.title, (select username from account where id = l.author_id) as author, b.metric, abs(b.score) as value,
                b.run_id as run, (select created_at from run where id = b.run_id), hashtext(b.metric) as tie
            """ + RECORDS
                                + "and (b.run_id, hashtext(b.metric)) < (:run, :tie) order by b.run_id desc, tie desc limit :rows")
                .param("id", account)
                .param("run", beforeRun)
                .param("tie", beforeTie)
                .param("rows", rows)
                .query(Rows.of(RecordRow.class))
                .list();
    }

    /** For {@code only} one of an author's levels, or for all. Their own plays are left out. */
    List<Dashboard.Day> days(AccountId author, @Nullable LevelId only, int days) {
        return jdbc.sql("""
            with mine as (select id from level where author_id = :author and id = coalesce(:only, id)),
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
            order by day""")
                .param("author", author)
                .param("only", only)
                .param("days", days)
                .query(Rows.of(Dashboard.Day.class))
                .list();
    }
}
