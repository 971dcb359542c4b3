package proofplay.service.runs;

import org.springframework.stereotype.Component;
import proofplay.api.verifier.VerifyRequest;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Verifier;

/** Has a run simulated on the server's copy of its level. */
@Component
class ReplayRun implements Job {
    private final Sql sql;
    private final Verifier verifier;
    private final Runs runs;

    ReplayRun(Sql sql, Verifier verifier, Runs runs) {
        this.sql = sql;
        this.verifier = verifier;
        this.runs = runs;
    }

    private record Waiting(String levelId, String content, String solution) {}

    @Override
    public String name() {
        return "replay-run";
    }

    @Override
    public void run(long id) {
        sql.first(
                        Waiting.class,
                        "select v.level_id, v.content, r.solution from run r join level_version v on v.id = r.version_id where r.id = ? and r.status = 'pending'",
                        id)
                .ifPresent(run -> runs.decide(
                        id, run.levelId(), verifier.verify(new VerifyRequest(run.content(), run.solution(), false))));
    }
}
