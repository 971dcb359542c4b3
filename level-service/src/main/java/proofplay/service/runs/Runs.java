package proofplay.service.runs;

import java.util.Map;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.Json;
import proofplay.api.verifier.VerifyResponse;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.service.http.Sql;
import proofplay.service.notifications.Notifier;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** Gives runs their verdicts, and keeps the leaderboards in step with them. */
@Component
@Transactional
public class Runs {
    /** Whether {@code run r} equals a par that was proved optimal, as SQL. */
    static final String OPTIMAL =
            "coalesce((select s.optimal and r.metrics::jsonb @> s.par::jsonb from analysis s where s.version_id = r.version_id), false)";

    private final Sql sql;
    private final Visibility visibility;
    private final Plays plays;
    private final Milestones milestones;
    private final Notifier notifier;
    private final ApplicationEventPublisher events;

    Runs(
            Sql sql,
            Visibility visibility,
            Plays plays,
            Milestones milestones,
            Notifier notifier,
            ApplicationEventPublisher events) {
        this.sql = sql;
        this.visibility = visibility;
        this.plays = plays;
        this.milestones = milestones;
        this.notifier = notifier;
        this.events = events;
    }

    /** Told within the transaction that accepts a run. */
    public record Accepted(long run) {}

    private record Changed(long versionId, long playerId, boolean struck) {}

    private record Beaten(long playerId, String metric) {}

    void decide(long id, String levelId, VerifyResponse answer) {
        Map<String, Long> metrics = answer.metrics();
        visibility
                .lock(levelId)
                .ifPresent(level -> sql.first(
                                Changed.class,
                                "update run set status = ?, verdict = ?, reason = ?, message = ?, metrics = ?::json where id = ? and status = 'pending' returning version_id, player_id, struck",
                                metrics == null ? "rejected" : "accepted",
                                answer.verdict(),
                                answer.reason(),
                                answer.message(),
                                metrics == null ? null : Json.write(metrics),
                                id)
                        .ifPresent(run -> {
                            plays.ran(level, run.playerId(), metrics != null);
                            if (metrics != null) {
                                if (!run.struck() && milestones.add(level.game(), run.versionId(), id, metrics)) {
                                    tellBeaten(level, run, id);
                                }
                                enter(level.game(), run);
                                events.publishEvent(new Accepted(id));
                            }
                        }));
    }

    /** Takes a run off the leaderboards, where its player's next best takes its place, or puts it back. */
    public void strike(long id, String levelId, boolean struck) {
        visibility
                .lock(levelId)
                .ifPresent(level -> sql.first(
                                Changed.class,
                                "update run set struck = ? where id = ? returning version_id, player_id, struck",
                                struck,
                                id)
                        .ifPresent(run -> {
                            sql.update(
                                    "delete from best_run where version_id = ? and player_id = ?",
                                    run.versionId(),
                                    run.playerId());
                            enter(level.game(), run);
                            milestones.rebuild(run.versionId());
                            plays.recount(level, run.playerId());
                        }));
    }

    /** Run ids rise with time, so ordering by them lets the earlier run win a tie in whatever order they are verified. */
    private void enter(Game game, Changed run) {
        sql.update("""
    insert into best_run
    select distinct on (m.id) r.version_id, m.id, r.player_id, (r.metrics ->> m.id)::bigint * m.sign as score, r.id
    from run r, unnest(?::text[], ?::int[]) m (id, sign)
    where r.version_id = ? and r.player_id = ? and r.status = 'accepted' and not r.struck order by m.id, score, r.id
    on conflict (player_id, version_id, metric) do update set score = excluded.score, run_id = excluded.run_id
    where excluded.run_id <> best_run.run_id""", ids(game), signs(game), run.versionId(), run.playerId());
    }

    /** Each holder of a record that the run beats is told once, however many they lose. */
    private void tellBeaten(StoredLevel level, Changed run, long id) {
        sql.list(Beaten.class, """
    select best.player_id, string_agg(m.id, ' and ') as metric
    from run r, unnest(?::text[], ?::int[]) m (id, sign), lateral (
        select * from best_run where version_id = r.version_id and metric = m.id order by score, run_id limit 1) best
    where r.id = ? and best.player_id <> r.player_id and (r.metrics ->> m.id)::bigint * m.sign < best.score
    group by best.player_id""", ids(level.game()), signs(level.game()), id)
                .forEach(beaten -> notifier.tell(
                        beaten.playerId(),
                        Notifier.Kind.RECORD_BEATEN,
                        run.playerId(),
                        "beat your record for " + beaten.metric() + ".",
                        level.id()));
    }

    /** What turns a metric's value into a score, of which lower is better. */
    static int sign(Metric metric) {
        return metric.better() == Metric.Better.LOWER ? 1 : -1;
    }

    private static String[] ids(Game game) {
        return game.metrics().stream().map(Metric::id).toArray(String[]::new);
    }

    private static int[] signs(Game game) {
        return game.metrics().stream().mapToInt(Runs::sign).toArray();
    }
}
