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
import proofplay.api.wire.ParSource;
import proofplay.service.ids.BoardId;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionView;
import proofplay.service.storage.Rows;

/** What the solver found out about each board. */
@Repository
class AnalysisRepository {
    private final JdbcClient jdbc;

    AnalysisRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * A version's level and its best stored win, as canonical JSON.
     *
     * @param searched whether a full search found nothing better than that win
     */
    record Known(String level, @Nullable String solution, boolean searched) {}

    private record Row(
            boolean done,
            @Nullable Map<String, Long> par,
            boolean optimal,
            ParSource.@Nullable Kind source,
            @Nullable String player,
            @Nullable String run,
            SolveResponse.@Nullable Table report) {}

    /** With the board's par, which it may have before the solver has looked. */
    Analysis of(BoardId board) {
        Row row = jdbc.sql("""
            select s.board_id is not null as done, s.report, par.metrics as par, par.optimal is true as optimal, par.source, par.run_id as run,
                (select username from run r join account a on a.id = r.player_id where r.id = par.run_id) as player
            from (values (?::bigint)) asked (board_id) left join analysis s on s.board_id = asked.board_id left join par on par.board_id = asked.board_id""").param(board).query(Rows.of(Row.class)).single();
        return new Analysis(
                row.done(),
                row.par() == null ? null : new Par(row.par(), row.optimal()),
                row.report(),
                row.source() == null ? null : new ParSource(row.source(), row.player(), row.run()));
    }

    /** Says whether this is the board's first analysis. */
    boolean addIfAbsent(VersionFiles studied, SolveResponse found) {
        Win best = found.best();
        return jdbc.sql(
                                "insert into analysis select id, ?::json, ?, ?::json, ?, ? from level_version where id = ? on conflict do nothing")
                        .param(best == null ? null : Json.write(best.par()))
                        .param(best != null && best.optimal())
                        .param(found.report() == null ? null : Json.write(found.report()))
                        .param(best == null ? null : best.solution())
                        .param(best != null && !best.solution().equals(studied.solution()))
                        .param(studied.board())
                        .update()
                > 0;
    }

    void remove(BoardId board) {
        jdbc.sql("delete from analysis where board_id = ?").param(board).update();
    }

    /** Players' runs are left out: a hint must not give away a record. */
    Optional<Known> known(VersionView version) {
        return jdbc.sql("""
            select v.content as level, coalesce(s.solution, case when v.status = 'published' then v.solution end) as solution,
                s.solution is not null as searched
            from level_version v left join analysis s on s.board_id = coalesce(v.same_board_as, v.id) where v.id = ?""").param(version.id()).query(Rows.of(Known.class)).optional();
    }
}
