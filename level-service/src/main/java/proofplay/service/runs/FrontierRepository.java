package proofplay.service.runs;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.service.ids.BoardId;
import proofplay.service.storage.Rows;

/** Each board's Pareto frontier of unhinted runs. Callers that change one hold the level's lock. */
@Repository
class FrontierRepository {
    private final JdbcClient jdbc;

    FrontierRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<LeaderboardEntry> first(BoardId board, int rows) {
        return jdbc.sql("""
            with picked (run_id, rank) as (
                select run_id, row_number() over (order by scores) from frontier where board_id = ? order by scores limit ?)
            """ + LeaderboardRepository.ENTRIES)
                .params(board, rows)
                .query(Rows.of(LeaderboardEntry.class))
                .list();
    }

    /**
     * Adds a run unless one covers it, and drops those that it covers. Only a run that sorts before another can cover it. The test of the
     * second score spares most rows the slower test of all.
     */
    void offer(Frontier.Point run) {
        jdbc.sql("""
            with added as (
                insert into frontier select :run, :board, :scores where not exists (
                    select from frontier f where board_id = :board and scores <= :scores and (scores <> :scores or run_id < :run)
                        and coalesce(scores[2] <= (:scores::bigint[])[2], true)
                        and not exists (select from unnest(f.scores, :scores::bigint[]) pair (theirs, ours) where theirs > ours))
                returning run_id)
            delete from frontier f where exists (select from added) and board_id = :board and scores >= :scores
                and coalesce(scores[2] >= (:scores::bigint[])[2], true)
                and not exists (select from unnest(f.scores, :scores::bigint[]) pair (theirs, ours) where theirs < ours)""")
                .param("run", run.run())
                .param("board", run.board())
                .param("scores", run.scores())
                .update();
    }

    void replace(List<BoardId> boards, List<Frontier.Point> points) {
        jdbc.sql("delete from frontier where board_id = any(?)")
                .param(RunRepository.array(boards))
                .update();
        jdbc.sql(
                        "insert into frontier select * from json_to_recordset(?::json) as (run bigint, board bigint, scores bigint[])")
                .param(Json.write(points))
                .update();
    }
}
