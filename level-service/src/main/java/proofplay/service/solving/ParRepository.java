package proofplay.service.solving;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.rules.Game;
import proofplay.rules.RunOrder;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Each board's par, and the wins that it is chosen from. Callers that change it hold the level's lock. */
@Repository
class ParRepository {
    private final JdbcClient jdbc;
    private final InstalledGames games;

    ParRepository(JdbcClient jdbc, InstalledGames games) {
        this.jdbc = jdbc;
        this.games = games;
    }

    /**
     * A board with its wins and its present par.
     *
     * @param newest whether it is its level's present board
     * @param leader the player of its best run
     */
    record Board(
            LevelId level,
            AccountId author,
            String game,
            boolean newest,
            @Nullable AccountId leader,
            ParRule.Wins wins,
            ParRule.@Nullable Chosen par,
            @Nullable AccountId parPlayer) {}

    /** The best run by par's metrics heads the default leaderboard, since they are the game's first. */
    List<Board> find(List<BoardId> boards) {
        return jdbc.sql("""
            select l.id as level, l.author_id as author, l.game, (l.board_id = v.id) is true as newest, best.player_id as leader,
                json_build_object('board', v.id, 'proof', p.metrics, 'byAuthor', p.by_author is true,
                    'solved', s.par, 'optimal', s.optimal is true, 'foundBySolver', s.found_by_solver is true,
                    'played', (select metrics from run where id = best.run_id), 'run', best.run_id) as wins,
                case when par.board_id is not null then
                    json_build_object('board', v.id, 'metrics', par.metrics, 'optimal', par.optimal, 'source', par.source, 'run', par.run_id)
                end as par,
                (select player_id from run where id = par.run_id) as par_player
            from level_version v join level l on l.id = v.level_id
                left join proof p on p.board_id = v.id left join analysis s on s.board_id = v.id left join par on par.board_id = v.id
                left join lateral (
                    select * from best_run where board_id = v.id and metric = :defaults::json ->> l.game order by sort_key limit 1) best on true
            where v.id = any(:boards)""")
                .param("defaults", Json.write(games.defaultMetrics()))
                .param("boards", boards.stream().mapToLong(BoardId::value).toArray())
                .query(Rows.of(Board.class))
                .list();
    }

    void save(List<ParRule.Chosen> pars) {
        jdbc.sql("""
            insert into par select * from json_to_recordset(?::json) as (board bigint, metrics json, optimal boolean, source text, run bigint)
            on conflict (board_id) do update
            set metrics = excluded.metrics, optimal = excluded.optimal, source = excluded.source, run_id = excluded.run_id""").param(Json.write(pars)).update();
    }

    void remove(long board) {
        jdbc.sql("delete from par where board_id = ?").param(board).update();
    }

    /** The players whose best run meets one par and misses a better. */
    List<AccountId> between(Game game, long board, Map<String, Long> better, Map<String, Long> worse) {
        RunOrder order = RunOrder.of(game).within(better);
        return jdbc.sql("""
            select player_id from best_run where board_id = ? and metric = ?
                and sort_key > ?::bigint[] || 9223372036854775807 and sort_key < ?::bigint[] || 9223372036854775807""")
                .params(board, game.metrics().getFirst().id(), order.key(better), order.key(worse))
                .query(Rows.of(AccountId.class))
                .list();
    }
}
