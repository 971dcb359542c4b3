package proofplay.service.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.storage.Rows;

/**
 * Keeps the runs that no earlier run equals or beats in every metric. Every record and the whole frontier are among those few, however many runs a
 * board has. Callers that change them hold the level's lock.
 */
@Repository
class MilestoneRepository {
    private final JdbcClient jdbc;
    private final InstalledGames games;

    MilestoneRepository(JdbcClient jdbc, InstalledGames games) {
        this.jdbc = jdbc;
        this.games = games;
    }

    private record Result(long board, String game, long run, Map<String, Long> metrics) {}

    private record Milestone(long run, long board, List<Long> scores) {}

    /** Keeps a run that has just been accepted if it is one, and says whether it is. */
    boolean addIfUncovered(BoardId board, Frontier.Point run) {
        return jdbc.sql("""
            insert into milestone select :run, :board, :scores where not exists (
                select from milestone m where board_id = :board and run_id < :run
                and (select bool_and(theirs <= ours) from unnest(m.scores, :scores::bigint[]) pair (theirs, ours)))""")
                        .param("run", run.run())
                        .param("board", board)
                        .param("scores", run.array())
                        .update()
                > 0;
    }

    /** Oldest first. */
    List<Frontier.Point> of(BoardId board) {
        return jdbc.sql("select run_id as run, scores from milestone where board_id = ? order by run_id")
                .param(board)
                .query(Rows.of(Frontier.Point.class))
                .list();
    }

    /** The boards whose milestones must be found again if a player's runs go. */
    List<BoardId> heldBy(AccountId player) {
        return jdbc.sql(
                        "select distinct m.board_id from milestone m join run r on r.id = m.run_id where r.player_id = ?")
                .param(player)
                .query(Rows.of(BoardId.class))
                .list();
    }

    /** Works boards' milestones out afresh from their standing runs, of which it holds only the milestones in memory. */
    void rebuild(List<BoardId> boards) {
        long[] ids = boards.stream().mapToLong(BoardId::value).toArray();
        Map<Long, List<Frontier.Point>> kept = new HashMap<>();
        jdbc.sql("""
            select r.board_id as board, l.game, min(r.id) as run, r.metrics::jsonb as metrics
            from run r join level_version v on v.id = r.board_id join level l on l.id = v.level_id
            where r.board_id = any(?) and r.status = 'accepted' and not r.struck group by 1, 2, 4 order by 3""").param(ids).withFetchSize(1000).query(row -> {
            Result result = Rows.of(Result.class).mapRow(row, 0);
            Frontier.addIfUncovered(
                    kept.computeIfAbsent(result.board(), board -> new ArrayList<>()),
                    new Frontier.Point(result.run(), Scores.of(games.get(result.game()), result.metrics())));
        });
        List<Milestone> rows = new ArrayList<>();
        kept.forEach((board, points) ->
                points.forEach(point -> rows.add(new Milestone(point.run(), board, point.scores()))));
        jdbc.sql("delete from milestone where board_id = any(?)").param(ids).update();
        jdbc.sql(
                        "insert into milestone select * from json_to_recordset(?::json) as (run bigint, board bigint, scores bigint[])")
                .param(Json.write(rows))
                .update();
    }
}
