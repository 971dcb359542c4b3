package proofplay.service.runs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.rules.Metric;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.storage.Rows;

/** Each leaderboard's history of records: the unhinted runs that beat all such earlier ones. Callers that change one hold the level's lock. */
@Repository
class RecordRepository {
    private final JdbcClient jdbc;

    RecordRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * What a run is measured against on one leaderboard. The two keys differ only if a later run was verified first.
     *
     * @param earlier the sort key of the record when the run was made
     * @param held that of the present record, which {@code holder} has
     */
    record Rivals(
            @Nullable List<Long> earlier,
            @Nullable List<Long> held,
            @Nullable AccountId holder) {}

    /** Newest first. */
    List<LeaderboardEntry> newest(BoardId board, Metric by, int rows) {
        return jdbc.sql("""
            with picked (run_id, rank) as (
                select run_id, row_number() over (order by run_id desc) from board_record
                where board_id = ? and metric = ? order by run_id desc limit ?)
            """ + LeaderboardRepository.ENTRIES)
                .params(board, by.id(), rows)
                .query(Rows.of(LeaderboardEntry.class))
                .list();
    }

    /** One for each of the game's metrics, in their order. */
    List<Rivals> rivalsOf(RankedRun run) {
        return jdbc.sql("""
            select (select sort_key from board_record where board_id = :board and metric = m.id and run_id < :run
                    order by run_id desc limit 1) as earlier, newest.sort_key as held, newest.player_id as holder
            from unnest(:metrics::text[]) with ordinality as m (id, place) left join lateral (
                select * from board_record where board_id = :board and metric = m.id order by run_id desc limit 1) newest on true
            order by m.place""")
                .param("board", run.board())
                .param("run", run.id())
                .param("metrics", run.game().metrics().stream().map(Metric::id).toArray(String[]::new))
                .query(Rows.of(Rivals.class))
                .list();
    }

    /** A later run that was verified first, and is no better, was never a record. */
    void add(RankedRun.Key record) {
        jdbc.sql("""
            with overtaken as (
                delete from board_record where board_id = :board and metric = :metric and run_id > :run and sort_key > :key::bigint[]),
            beaten as (
                update board_record set held = false where board_id = :board and metric = :metric and run_id = (
                    select max(run_id) from board_record where board_id = :board and metric = :metric and run_id < :run))
            insert into board_record select :board, :metric, :run, :player, :key::bigint[], coalesce(:key::bigint[] < (
                select sort_key from board_record where board_id = :board and metric = :metric order by run_id desc limit 1), true)""")
                .param("board", record.boardId())
                .param("metric", record.metric())
                .param("run", record.runId())
                .param("player", record.playerId())
                .param("key", record.sortKey().toArray(Long[]::new))
                .update();
    }

    /** The boards on which a player has had a record, or has a run on the frontier. */
    List<BoardId> boardsLedBy(AccountId player) {
        return jdbc.sql("""
            select distinct board_id from run r where player_id = ?
                and (exists (select from board_record where run_id = r.id) or exists (select from frontier where run_id = r.id))""").param(player).query(Rows.of(BoardId.class)).list();
    }

    void replace(List<BoardId> boards, List<RankedRun.Key> records) {
        jdbc.sql("delete from board_record where board_id = any(?)")
                .param(RunRepository.array(boards))
                .update();
        jdbc.sql("with " + LeaderboardRepository.OFFERED + """
            insert into board_record
            select board_id, metric, run_id, player_id, sort_key, run_id = max(run_id) over (partition by board_id, metric) from offered""")
                .param("offered", Json.write(records))
                .update();
    }
}
