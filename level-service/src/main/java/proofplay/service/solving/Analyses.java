package proofplay.service.solving;

import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.Win;
import proofplay.api.wire.Analysis;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Verifier;
import proofplay.service.publishing.Versions;

/** Has the solver study a version, and keeps what it found. */
@Component
class Analyses {
    private final Verifier verifier;
    private final Sql sql;

    Analyses(Verifier verifier, Sql sql) {
        this.verifier = verifier;
        this.sql = sql;
    }

    SolveResponse study(Versions.Texts texts) {
        return verifier.ask(
                SolveRequest.PATH,
                new SolveRequest(texts.content(), texts.solution(), verifier.solverSeconds()),
                SolveResponse.class);
    }

    /** Says whether this is the version's first analysis. */
    boolean keep(long version, SolveResponse found) {
        Win best = found.best();
        return sql.update(
                        "insert into analysis select id, ?::json, ?, ?::json from level_version where id = ? on conflict do nothing",
                        best == null ? null : Json.write(best.par()),
                        best != null && best.optimal(),
                        found.report() == null ? null : Json.write(found.report()),
                        version)
                > 0;
    }

    Optional<Analysis> of(long version) {
        return sql.first(
                Analysis.class,
                "select true as done, case when par is not null then json_build_object('metrics', par, 'optimal', optimal) end as par, report from analysis where version_id = ?",
                version);
    }
}
