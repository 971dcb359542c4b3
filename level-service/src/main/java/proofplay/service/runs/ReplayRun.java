package proofplay.service.runs;

import java.util.Map;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.Json;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.rules.Games;
import proofplay.rules.Metric;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Verifier;

/** Has a run simulated on the server's copy of its level, and enters a win on the leaderboards. */
@Component
class ReplayRun implements Job {
    private final JdbcClient jdbc;
    private final Verifier verifier;
    private final TransactionTemplate transaction;

    record Waiting(String game, String content, String solution) {}

    ReplayRun(JdbcClient jdbc, Verifier verifier, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.verifier = verifier;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "replay-run";
    }

    @Override
    public void run(long id) {
        Waiting run = jdbc.sql("""
                select l.game, v.content, r.solution from run r
                join level_version v on v.id = r.version_id join level l on l.id = v.level_id where r.id = ?""").param(id).query(Waiting.class).single();
        VerifyResponse answer = verifier.verify(new VerifyRequest(run.content(), run.solution(), false));
        Map<String, Long> metrics = answer.metrics();
        transaction.executeWithoutResult(status -> {
            int decided = jdbc.sql(
                            "update run set status = ?, verdict = ?, reason = ?, message = ?, metrics = ? where id = ? and status = 'PENDING'")
                    .param(metrics == null ? "REJECTED" : "ACCEPTED")
                    .param(answer.verdict())
                    .param(answer.reason())
                    .param(answer.message())
                    .param(metrics == null ? null : Json.write(metrics))
                    .param(id)
                    .update();
            if (decided > 0 && metrics != null) {
                for (Metric metric : Games.find(run.game()).orElseThrow().metrics()) {
                    enter(id, metric, Objects.requireNonNull(metrics.get(metric.id())));
                }
            }
        });
    }

    /** Run ids rise with time, so comparing them lets the earlier run win a tie in whatever order they are verified. */
    private void enter(long run, Metric metric, long value) {
        jdbc.sql("""
                insert into best_run select version_id, ?, player_id, ?, id from run where id = ?
                on conflict (version_id, metric, player_id) do update set score = excluded.score, run_id = excluded.run_id
                where (excluded.score, excluded.run_id) < (best_run.score, best_run.run_id)""")
                .params(metric.id(), metric.better() == Metric.Better.LOWER ? value : -value, run)
                .update();
    }
}
