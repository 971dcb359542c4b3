package proofplay.service.runs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.rules.Metric;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.storage.Rows;

/**
 * Each player's best standing run by each metric. A leaderboard is divided into blocks whose entries are counted, so that a rank is a sum over
 * blocks and a count within one. Callers that change a leaderboard hold the level's lock.
 */
@Repository
class LeaderboardRepository {
    /** Makes entries of the runs in {@code picked (run_id, rank)}. The offset keeps the planner to one lookup for each, however few runs it expects. */
    static final String ENTRIES =
            "select picked.rank, (select username from account where id = r.player_id) as player, r.metrics, r.id as run, r.created_at, r.hinted,"
                    + RunRepository.OPTIMAL
                    + "from picked, lateral (select * from run where id = picked.run_id offset 0) r order by picked.rank";

    /** Reads {@code :offered}, a JSON array of {@link RankedRun.Key}. */
    static final String OFFERED = """
            offered (board_id, metric, player_id, run_id, sort_key) as (
                select * from json_to_recordset(:offered::json) as ("boardId" bigint, metric text, "playerId" bigint, "runId" bigint, "sortKey" bigint[]))
            """;

    /** Adds the rows of {@code change (board_id, metric, sort_key, entries)} to the counts of their blocks. */
    private static final String COUNT_CHANGES = """
            insert into leaderboard_block as b
            select board_id, metric, coalesce((select first_key from leaderboard_block
                where board_id = c.board_id and metric = c.metric and first_key <= c.sort_key order by first_key desc limit 1), '{}'), sum(entries)
            from change c group by 1, 2, 3
            on conflict (board_id, metric, first_key) do update set entries = b.entries + excluded.entries
            returning board_id, metric, first_key, entries""";

    private static final int LARGEST_BLOCK = 256;

    private final JdbcClient jdbc;

    LeaderboardRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The last entry of a page. */
    record Place(long rank, List<Long> sortKey) {}

    private record Block(BoardId boardId, String metric, List<Long> firstKey, int entries) {}

    List<LeaderboardEntry> after(BoardId board, Metric by, Place last, int rows) {
        return jdbc.sql("""
            with picked (run_id, rank) as (
                select run_id, ? + row_number() over (order by sort_key) from best_run
                where board_id = ? and metric = ? and sort_key > ?::bigint[] order by sort_key limit ?)
            """ + ENTRIES)
                .params(last.rank(), board, by.id(), last.sortKey().toArray(Long[]::new), rows)
                .query(Rows.of(LeaderboardEntry.class))
                .list();
    }

    Optional<LeaderboardEntry> entryOf(BoardId board, Metric by, AccountId player) {
        return jdbc.sql("""
            with picked (run_id, rank) as materialized (
                select run_id,
                    (select coalesce(sum(entries), 0) from leaderboard_block
                        where board_id = b.board_id and metric = b.metric and first_key < own.first_key)
                    + (select count(*) from best_run
                        where board_id = b.board_id and metric = b.metric and sort_key between own.first_key and b.sort_key)
                from best_run b, lateral (
                    select first_key from leaderboard_block
                    where board_id = b.board_id and metric = b.metric and first_key <= b.sort_key order by first_key desc limit 1) own
                where board_id = ? and metric = ? and player_id = ?)
            """ + ENTRIES)
                .params(board, by.id(), player)
                .query(Rows.of(LeaderboardEntry.class))
                .optional();
    }

    long countPlayers(BoardId board, Metric by) {
        return jdbc.sql("select coalesce(sum(entries), 0) from leaderboard_block where board_id = ? and metric = ?")
                .params(board, by.id())
                .query(Long.class)
                .single();
    }

    /** Enters each key that is better than its player's entry, and says whether any was. No two are for the same entry. */
    boolean enter(Collection<RankedRun.Key> keys) {
        List<Block> changed = jdbc.sql("with " + OFFERED + """
            , compared as materialized (
                select o.*, (select sort_key from best_run
                    where player_id = o.player_id and board_id = o.board_id and metric = o.metric) as replaced from offered o),
            better as (select * from compared where replaced is null or sort_key < replaced),
            entered as (
                insert into best_run select board_id, metric, player_id, sort_key, run_id from better
                on conflict (player_id, board_id, metric) do update set sort_key = excluded.sort_key, run_id = excluded.run_id),
            change as (
                select board_id, metric, sort_key, 1 as entries from better
                union all select board_id, metric, replaced, -1 from better where replaced is not null)
            """ + COUNT_CHANGES)
                .param("offered", Json.write(keys))
                .query(Rows.of(Block.class))
                .list();
        changed.forEach(this::rebalance);
        return !changed.isEmpty();
    }

    /** Takes a player off some boards' leaderboards. */
    void remove(AccountId player, List<BoardId> boards) {
        jdbc.sql("""
            with change as (
                delete from best_run where player_id = ? and board_id = any(?) returning board_id, metric, sort_key, -1 as entries)
            """ + COUNT_CHANGES)
                .params(player, RunRepository.array(boards))
                .query(Rows.of(Block.class))
                .list()
                .forEach(this::rebalance);
    }

    List<BoardId> boardsOf(AccountId player) {
        return jdbc.sql("select distinct board_id from best_run where player_id = ?")
                .param(player)
                .query(Rows.of(BoardId.class))
                .list();
    }

    /** Halves a block that is too large. An empty one leaves its keys to the block before it, so the first always stays. */
    private void rebalance(Block block) {
        if (block.entries() > LARGEST_BLOCK) {
            update(block, """
                with halved as (
                    update leaderboard_block set entries = :entries / 2 where board_id = :board and metric = :metric and first_key = :first::bigint[])
                insert into leaderboard_block select board_id, metric, sort_key, :entries - :entries / 2 from best_run
                where board_id = :board and metric = :metric and sort_key >= :first::bigint[] order by sort_key offset :entries / 2 limit 1""");
        } else if (block.entries() == 0 && !block.firstKey().isEmpty()) {
            update(
                    block,
                    "delete from leaderboard_block where board_id = :board and metric = :metric and first_key = :first::bigint[]");
        }
    }

    private void update(Block block, String sql) {
        jdbc.sql(sql)
                .param("board", block.boardId())
                .param("metric", block.metric())
                .param("first", block.firstKey().toArray(Long[]::new))
                .param("entries", block.entries())
                .update();
    }
}
