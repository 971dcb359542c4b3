package proofplay.service.runs;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.RunId;
import proofplay.service.storage.Rows;

/** Each player's best standing run by each metric. Callers that change them hold the level's lock. */
@Repository
class LeaderboardRepository {
    /** Makes entries of the runs in {@code picked (run_id, rank)}. */
    private static final String ENTRIES =
            "select picked.rank, a.username as player, r.metrics, r.id as run, r.created_at, r.hinted,"
                    + RunRepository.OPTIMAL
                    + "from picked join run r on r.id = picked.run_id join account a on a.id = r.player_id order by picked.rank";

    private static final String ENTER_BEST = """
            insert into best_run
            select distinct on (r.board_id, m.id) r.board_id, m.id, r.player_id, (r.metrics ->> m.id)::bigint * m.sign as score, r.id
            from run r, unnest(?::text[], ?::int[]) m (id, sign) where r.player_id = ? and r.status = 'accepted' and not r.struck and
            """;

    /** Run ids rise with time, so ordering by them lets the earlier run win a tie in whatever order they are verified. */
    private static final String KEEP_BEST = """
            order by r.board_id, m.id, score, r.id
            on conflict (player_id, board_id, metric) do update set score = excluded.score, run_id = excluded.run_id
            where excluded.run_id <> best_run.run_id""";

    private final JdbcClient jdbc;
    private final InstalledGames games;

    LeaderboardRepository(JdbcClient jdbc, InstalledGames games) {
        this.jdbc = jdbc;
        this.games = games;
    }

    /** The last entry of a page. */
    record Place(long score, long run, long rank) {}

    record Beaten(AccountId playerId, String metrics) {}

    List<LeaderboardEntry> after(BoardId board, Metric by, Place last, int rows) {
        return jdbc.sql("""
            with picked (run_id, rank) as (
                select run_id, ? + row_number() over (order by score, run_id) from best_run
                where board_id = ? and metric = ? and (score, run_id) > (?, ?) order by score, run_id limit ?)
            """ + ENTRIES)
                .params(last.rank(), board, by.id(), last.score(), last.run(), rows)
                .query(Rows.of(LeaderboardEntry.class))
                .list();
    }

    Optional<LeaderboardEntry> entryOf(BoardId board, Metric by, AccountId player) {
        return jdbc.sql("""
            with picked (run_id, rank) as materialized (
                select run_id, (select count(*) from best_run where board_id = b.board_id and metric = b.metric
                    and (score, run_id) <= (b.score, b.run_id))
                from best_run b where board_id = ? and metric = ? and player_id = ?)
            """ + ENTRIES)
                .params(board, by.id(), player)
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

    long countPlayers(BoardId board, Metric by) {
        return jdbc.sql("select count(*) from best_run where board_id = ? and metric = ?")
                .params(board, by.id())
                .query(Long.class)
                .single();
    }

    void enterBest(Game game, BoardId board, AccountId player) {
        jdbc.sql(ENTER_BEST + "r.board_id = ? " + KEEP_BEST)
                .params(ids(game), signs(game), player, board)
                .update();
    }

    /** Works out afresh where a player stands on every board. */
    void reenterAll(AccountId player) {
        jdbc.sql("delete from best_run where player_id = ?").param(player).update();
        games.registry()
                .all()
                .forEach(game -> jdbc.sql(ENTER_BEST
                                + "(select l.game from level_version v join level l on l.id = v.level_id where v.id = r.board_id) = ? "
                                + KEEP_BEST)
                        .params(ids(game), signs(game), player, game.id())
                        .update());
    }

    void remove(BoardId board, AccountId player) {
        jdbc.sql("delete from best_run where board_id = ? and player_id = ?")
                .params(board, player)
                .update();
    }

    /** The other players who hold a first place that this run would take. */
    List<Beaten> recordsBeatenBy(Game game, RunId run) {
        return jdbc.sql("""
            select best.player_id, string_agg(m.id, ' and ' order by m.place) as metrics
            from run r, unnest(?::text[], ?::int[]) with ordinality m (id, sign, place), lateral (
                select * from best_run where board_id = r.board_id and metric = m.id order by score, run_id limit 1) best
            where r.id = ? and best.player_id <> r.player_id and (r.metrics ->> m.id)::bigint * m.sign < best.score
            group by best.player_id""")
                .params(ids(game), signs(game), run)
                .query(Rows.of(Beaten.class))
                .list();
    }

    /** Those in which a run that is not yet entered is better than all that are. */
    List<String> metricsLedBy(Game game, RunId run) {
        return jdbc.sql("""
                select m.id from run r, unnest(?::text[], ?::int[]) with ordinality m (id, sign, place)
                where r.id = ? and not exists (
                    select from best_run where board_id = r.board_id and metric = m.id and score <= (r.metrics ->> m.id)::bigint * m.sign)
                order by m.place""")
                .params(ids(game), signs(game), run)
                .query((row, number) -> row.getString(1))
                .list();
    }

    private static String[] ids(Game game) {
        return game.metrics().stream().map(Metric::id).toArray(String[]::new);
    }

    private static int[] signs(Game game) {
        return game.metrics().stream().mapToInt(Scores::sign).toArray();
    }
}
