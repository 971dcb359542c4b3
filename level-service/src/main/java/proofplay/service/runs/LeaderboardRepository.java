package proofplay.service.runs;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.RunId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** Each player's best standing run by each metric. Callers that change them hold the level's lock. */
@Repository
class LeaderboardRepository {
    /** Makes entries of the runs in {@code picked (run_id, rank)}. */
    private static final String ENTRIES =
            "select picked.rank, a.username as player, r.metrics, r.id as run, r.created_at, r.hinted,"
                    + RunRepository.OPTIMAL
                    + "from picked join run r on r.id = picked.run_id join account a on a.id = r.player_id order by picked.rank";

    private final JdbcClient jdbc;

    LeaderboardRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The last entry of a page. */
    record Place(long score, long run, long rank) {}

    record Beaten(AccountId playerId, String metrics) {}

    List<LeaderboardEntry> after(VersionId version, Metric by, Place last, int rows) {
        return jdbc.sql("""
            with picked (run_id, rank) as (
                select run_id, ? + row_number() over (order by score, run_id) from best_run
                where version_id = ? and metric = ? and (score, run_id) > (?, ?) order by score, run_id limit ?)
            """ + ENTRIES)
                .params(last.rank(), version, by.id(), last.score(), last.run(), rows)
                .query(Rows.of(LeaderboardEntry.class))
                .list();
    }

    Optional<LeaderboardEntry> entryOf(VersionId version, Metric by, AccountId player) {
        return jdbc.sql("""
            with picked (run_id, rank) as materialized (
                select run_id, (select count(*) from best_run where version_id = b.version_id and metric = b.metric
                    and (score, run_id) <= (b.score, b.run_id))
                from best_run b where version_id = ? and metric = ? and player_id = ?)
            """ + ENTRIES)
                .params(version, by.id(), player)
                .query(Rows.of(LeaderboardEntry.class))
                .optional();
    }

    /** Ranked in the order given. */
    List<LeaderboardEntry> entries(long[] runs) {
        return jdbc.sql("with picked (run_id, rank) as (select * from unnest(?::bigint[]) with ordinality) " + ENTRIES)
                .param(runs)
                .query(Rows.of(LeaderboardEntry.class))
                .list();
    }

    long countPlayers(VersionId version, Metric by) {
        return jdbc.sql("select count(*) from best_run where version_id = ? and metric = ?")
                .params(version, by.id())
                .query(Long.class)
                .single();
    }

    /** Run ids rise with time, so ordering by them lets the earlier run win a tie in whatever order they are verified. */
    void enterBest(Game game, VersionId version, AccountId player) {
        jdbc.sql("""
            insert into best_run
            select distinct on (m.id) r.version_id, m.id, r.player_id, (r.metrics ->> m.id)::bigint * m.sign as score, r.id
            from run r, unnest(?::text[], ?::int[]) m (id, sign)
            where r.version_id = ? and r.player_id = ? and r.status = 'accepted' and not r.struck order by m.id, score, r.id
            on conflict (player_id, version_id, metric) do update set score = excluded.score, run_id = excluded.run_id
            where excluded.run_id <> best_run.run_id""").params(ids(game), signs(game), version, player).update();
    }

    void remove(VersionId version, AccountId player) {
        jdbc.sql("delete from best_run where version_id = ? and player_id = ?")
                .params(version, player)
                .update();
    }

    /** The other players who hold a first place that this run would take. */
    List<Beaten> recordsBeatenBy(Game game, RunId run) {
        return jdbc.sql("""
            select best.player_id, string_agg(m.id, ' and ') as metrics
            from run r, unnest(?::text[], ?::int[]) m (id, sign), lateral (
                select * from best_run where version_id = r.version_id and metric = m.id order by score, run_id limit 1) best
            where r.id = ? and best.player_id <> r.player_id and (r.metrics ->> m.id)::bigint * m.sign < best.score
            group by best.player_id""")
                .params(ids(game), signs(game), run)
                .query(Rows.of(Beaten.class))
                .list();
    }

    private static String[] ids(Game game) {
        return game.metrics().stream().map(Metric::id).toArray(String[]::new);
    }

    private static int[] signs(Game game) {
        return game.metrics().stream().mapToInt(Scores::sign).toArray();
    }
}
