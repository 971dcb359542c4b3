package proofplay.service.solving;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.Win;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.Par;
import proofplay.service.ids.BoardId;
import proofplay.service.storage.Rows;

/** What the solver found out about each board. */
@Repository
class AnalysisRepository {
    private final JdbcClient jdbc;

    AnalysisRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Row(@Nullable Map<String, Long> par, boolean optimal, SolveResponse.@Nullable Table report) {}

    /** Says whether this is the board's first analysis. */
    boolean addIfAbsent(BoardId board, SolveResponse found) {
        Win best = found.best();
        return jdbc.sql(
                                "insert into analysis select id, ?::json, ?, ?::json from level_version where id = ? on conflict do nothing")
                        .param(best == null ? null : Json.write(best.par()))
                        .param(best != null && best.optimal())
                        .param(found.report() == null ? null : Json.write(found.report()))
                        .param(board)
                        .update()
                > 0;
    }

    void remove(BoardId board) {
        jdbc.sql("delete from analysis where board_id = ?").param(board).update();
    }

    Optional<Analysis> find(BoardId board) {
        return jdbc.sql("select par, optimal, report from analysis where board_id = ?")
                .param(board)
                .query(Rows.of(Row.class))
                .optional()
                .map(row ->
                        new Analysis(true, row.par() == null ? null : new Par(row.par(), row.optimal()), row.report()));
    }
}
