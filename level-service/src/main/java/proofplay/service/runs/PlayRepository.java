package proofplay.service.runs;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelCounters;
import proofplay.service.publishing.LevelView;
import proofplay.service.storage.Rows;

/** Keeps each player's attempts at a level and their first clear, and the level's counters with them. Callers hold the level's lock. */
@Repository
class PlayRepository {
    private final JdbcClient jdbc;
    private final LevelCounters counters;

    PlayRepository(JdbcClient jdbc, LevelCounters counters) {
        this.jdbc = jdbc;
        this.counters = counters;
    }

    /** A player's attempts before and after a change. */
    private record Change(int before, int after) {}

    /** An attempt that the player's program announced. */
    void started(LevelView level, AccountId player) {
        add(level, player, 1, 0, false);
    }

    /** A run that has had its verdict. */
    void ran(LevelView level, AccountId player, boolean won) {
        add(level, player, 0, 1, won);
    }

    boolean hasBeaten(LevelId level, AccountId player) {
        return jdbc.sql(
                        "select exists (select from play where level_id = ? and account_id = ? and cleared_at is not null)")
                .params(level, player)
                .query(Boolean.class)
                .single();
    }

    /** Works a player's first clears out afresh, after runs of theirs were struck or restored. */
    void recount(List<LevelId> levels, AccountId player) {
        jdbc.sql("""
            update play set cleared_at = (select min(r.created_at) from run r join level_version v on v.id = r.board_id
                where v.level_id = play.level_id and r.player_id = play.account_id and r.status = 'accepted' and not r.struck)
            where level_id = any(?) and account_id = ?""").params(LevelId.array(levels), player).update();
        counters.recount(levels);
    }

    /** The levels that a player has tried, or has a run waiting for. */
    List<LevelId> triedBy(AccountId player) {
        return jdbc.sql("""
            select level_id from play where account_id = :player
            union select v.level_id from run r join level_version v on v.id = r.board_id where r.player_id = :player""")
                .param("player", player)
                .query(Rows.of(LevelId.class))
                .list();
    }

    void deleteAllBy(AccountId player) {
        jdbc.sql("delete from play where account_id = ?").param(player).update();
    }

    /** Nothing counts after the first clear. The subquery sees the row as it was before the statement. */
    private void add(LevelView level, AccountId player, int starts, int runs, boolean won) {
        jdbc.sql("""
            insert into play (level_id, account_id, starts, runs, cleared_at) values (:level, :player, :starts, :runs, case when :won then now() end)
            on conflict (level_id, account_id) do update
            set starts = play.starts + excluded.starts, runs = play.runs + excluded.runs, cleared_at = excluded.cleared_at where play.cleared_at is null
            returning coalesce((select attempts from play earlier where level_id = :level and account_id = :player), 0) as before, attempts as after""")
                .param("level", level.id())
                .param("player", player)
                .param("starts", starts)
                .param("runs", runs)
                .param("won", won)
                .query(Rows.of(Change.class))
                .optional()
                .filter(change -> !player.equals(level.authorId()))
                .ifPresent(change -> counters.played(
                        level.id(), change.before() == 0 ? 1 : 0, change.after() - change.before(), won ? 1 : 0));
    }
}
