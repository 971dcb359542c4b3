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
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** What the solver found out about each version. */
@Repository
class AnalysisRepository {
    private final JdbcClient jdbc;

    AnalysisRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Row(@Nullable Map<String, Long> par, boolean optimal, SolveResponse.@Nullable Table report) {}

    /** Says whether this is the version's first analysis. */
    boolean addIfAbsent(VersionId version, SolveResponse found) {
        Win best = found.best();
        return jdbc.sql(
                                "insert into analysis select id, ?::json, ?, ?::json from level_version where id = ? on conflict do nothing")
                        .param(best == null ? null : Json.write(best.par()))
                        .param(best != null && best.optimal())
                        .param(found.report() == null ? null : Json.write(found.report()))
                        .param(version)
                        .update()
                > 0;
    }

    Optional<Analysis> find(VersionId version) {
        return jdbc.sql("select par, optimal, report from analysis where version_id = ?")
                .param(version)
                .query(Rows.of(Row.class))
                .optional()
                .map(row ->
                        new Analysis(true, row.par() == null ? null : new Par(row.par(), row.optimal()), row.report()));
    }
}
