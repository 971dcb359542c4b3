package proofplay.service.runs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.service.http.Sql;

/**
 * Keeps the runs that no earlier run equals or beats in every metric. Every record and the whole frontier are among those few, however many runs a
 * version has. Callers that change them hold the level's lock.
 */
@Component
public class Milestones {
    private final Sql sql;

    Milestones(Sql sql) {
        this.sql = sql;
    }

    /** Keeps a run that has just been accepted if it is one, and says whether it is. */
    boolean add(Game game, long version, long run, Map<String, Long> metrics) {
        long[] scores = game.metrics().stream()
                .mapToLong(metric -> metrics.getOrDefault(metric.id(), 0L) * Runs.sign(metric))
                .toArray();
        return sql.update("""
    insert into milestone select :run, :version, :scores where not exists (
        select from milestone m where version_id = :version and run_id < :run
            and (select bool_and(theirs <= ours) from unnest(m.scores, :scores::bigint[]) pair (theirs, ours)))""", Map.of("run", run, "version", version, "scores", scores)) > 0;
    }

    /** Oldest first. */
    List<Frontier.Point> of(long version) {
        return sql.list(
                Frontier.Point.class,
                "select run_id as run, scores from milestone where version_id = ? order by run_id",
                version);
    }

    /** The versions whose milestones must be found again if a player's runs go. */
    public List<Long> heldBy(long player) {
        return sql.column(
                Long.class,
                "select distinct m.version_id from milestone m join run r on r.id = m.run_id where r.player_id = ?",
                player);
    }

    /** Works a version's milestones out afresh from its standing runs. Does nothing if the version is gone. */
    public void rebuild(long version) {
        sql.update("delete from milestone where version_id = ?", version);
        sql.value(
                        String.class,
                        "select l.game from level l join level_version v on v.level_id = l.id where v.id = ?",
                        version)
                .flatMap(Games::find)
                .ifPresent(game -> Frontier.uncovered(standing(game, version))
                        .forEach(point -> sql.update(
                                "insert into milestone values (?, ?, ?)", point.run(), version, point.array())));
    }

    private List<Frontier.Point> standing(Game game, long version) {
        String scores = game.metrics().stream()
                .map(metric -> "(metrics ->> '" + metric.id() + "')::bigint * " + Runs.sign(metric))
                .collect(Collectors.joining(", "));
        return sql.list(
                Frontier.Point.class,
                "select min(id) as run, array[" + scores
                        + "] as scores from run where version_id = ? and status = 'accepted' and not struck group by 2 order by 1",
                version);
    }
}
