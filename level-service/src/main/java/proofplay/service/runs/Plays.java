package proofplay.service.runs;

import java.util.Map;
import org.springframework.stereotype.Component;
import proofplay.service.http.Sql;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.ranking.Tally;

/** Keeps each player's attempts at a level and their first clear, and the level's counters with them. Callers hold the level's lock. */
@Component
class Plays {
    private final Sql sql;
    private final Tally tally;

    Plays(Sql sql, Tally tally) {
        this.sql = sql;
        this.tally = tally;
    }

    /** A player's attempts before and after a change. */
    private record Change(int before, int after) {}

    /** An attempt that the player's program announced. */
    void started(StoredLevel level, long player) {
        add(level, player, 1, 0, false);
    }

    /** A run that has had its verdict. */
    void ran(StoredLevel level, long player, boolean won) {
        add(level, player, 0, 1, won);
    }

    boolean hasBeaten(StoredLevel level, long player) {
        return sql.exists(
                "select from play where level_id = ? and account_id = ? and cleared_at is not null",
                level.id(),
                player);
    }

    /** Works a player's first clear out afresh, after one of their runs was struck or restored. */
    void recount(StoredLevel level, long player) {
        sql.update("""
    update play set cleared_at = (select min(r.created_at) from run r join level_version v on v.id = r.version_id
        where v.level_id = play.level_id and r.player_id = play.account_id and r.status = 'accepted' and not r.struck)
    where level_id = ? and account_id = ?""", level.id(), player);
        tally.recount(level.id());
    }

    /** Nothing counts after the first clear. The subquery sees the row as it was before the statement. */
    private void add(StoredLevel level, long player, int starts, int runs, boolean won) {
        sql.first(
                        Change.class,
                        """
    insert into play (level_id, account_id, starts, runs, cleared_at) values (:level, :player, :starts, :runs, case when :won then now() end)
    on conflict (level_id, account_id) do update
    set starts = play.starts + excluded.starts, runs = play.runs + excluded.runs, cleared_at = excluded.cleared_at where play.cleared_at is null
    returning coalesce((select attempts from play old where level_id = :level and account_id = :player), 0) as before, attempts as after""",
                        Map.of("level", level.id(), "player", player, "starts", starts, "runs", runs, "won", won))
                .filter(change -> player != level.authorId())
                .ifPresent(change -> tally.played(
                        level.id(), change.before() == 0 ? 1 : 0, change.after() - change.before(), won ? 1 : 0));
    }
}
