package proofplay.service.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.rules.Games;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/**
 * Keeps the runs that no earlier run equals or beats in every metric. Every record and the whole frontier are among those few, however many runs a
 * version has. Callers that change them hold the level's lock.
 */
@Repository
class MilestoneRepository {
    private final JdbcClient jdbc;

    MilestoneRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Result(long version, String game, long run, Map<String, Long> metrics) {}

    private record Milestone(long run, long version, List<Long> scores) {}

    /** Keeps a run that has just been accepted if it is one, and says whether it is. */
    boolean addIfUncovered(VersionId version, Frontier.Point run) {
        return jdbc.sql("""
            insert into milestone select :run, :version, :scores where not exists (
                select from milestone m where version_id = :version and run_id < :run
                and (select bool_and(theirs <= ours) from unnest(m.scores, :scores::bigint[]) pair (theirs, ours)))""")
                        .param("run", run.run())
                        .param("version", version)
                        .param("scores", run.array())
                        .update()
                > 0;
    }

    /** Oldest first. */
    List<Frontier.Point> of(VersionId version) {
        return jdbc.sql("select run_id as run, scores from milestone where version_id = ? order by run_id")
                .param(version)
                .query(Rows.of(Frontier.Point.class))
                .list();
    }

    /** The versions whose milestones must be found again if a player's runs go. */
    List<VersionId> heldBy(AccountId player) {
        return jdbc.sql(
                        "select distinct m.version_id from milestone m join run r on r.id = m.run_id where r.player_id = ?")
                .param(player)
                .query(Rows.of(VersionId.class))
                .list();
    }

    /** Works versions' milestones out afresh from their standing runs, of which it holds only the milestones in memory. */
    void rebuild(List<VersionId> versions) {
        long[] ids = versions.stream().mapToLong(VersionId::value).toArray();
        Map<Long, List<Frontier.Point>> kept = new HashMap<>();
        jdbc.sql("""
            select r.version_id as version, l.game, min(r.id) as run, r.metrics::jsonb as metrics
            from run r join level_version v on v.id = r.version_id join level l on l.id = v.level_id
            where r.version_id = any(?) and r.status = 'accepted' and not r.struck group by 1, 2, 4 order by 3""").param(ids).withFetchSize(1000).query(row -> {
            Result result = Rows.of(Result.class).mapRow(row, 0);
            Frontier.addIfUncovered(
                    kept.computeIfAbsent(result.version(), version -> new ArrayList<>()),
                    new Frontier.Point(
                            result.run(), Scores.of(Games.find(result.game()).orElseThrow(), result.metrics())));
        });
        List<Milestone> rows = new ArrayList<>();
        kept.forEach((version, points) ->
                points.forEach(point -> rows.add(new Milestone(point.run(), version, point.scores()))));
        jdbc.sql("delete from milestone where version_id = any(?)").param(ids).update();
        jdbc.sql(
                        "insert into milestone select * from json_to_recordset(?::json) as (run bigint, version bigint, scores bigint[])")
                .param(Json.write(rows))
                .update();
    }
}
