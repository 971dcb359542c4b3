package proofplay.service.runs;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.verifier.VerifyResponse;
import proofplay.api.wire.RunSummary;
import proofplay.service.access.Caller;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionView;
import proofplay.service.storage.Rows;

/** Runs as players sent them, with their verdicts. A crowd sends hundreds a second, so each change is one guarded statement. */
@Repository
class RunRepository {
    /** Whether {@code run r} equals a par that was proved optimal. */
    static final String OPTIMAL =
            " coalesce((select s.optimal and r.metrics::jsonb @> s.metrics::jsonb from par s where s.board_id = r.board_id), false) as optimal ";

    private static final String RANKED = """
            r.id, r.board_id as board, r.player_id as player, r.metrics, r.hinted, l.game
            from run r join level_version v on v.id = r.board_id join level l on l.id = v.level_id
            where r.board_id = any(?) and r.status = 'accepted' and not r.struck
            """;

    private static final String SUMMARY = """
            select r.id, l.id as level, coalesce(r.version_number, v.number) as version, a.username as player, r.status, r.verdict, r.reason, r.message,
                r.metrics, r.created_at, r.hinted, r.struck, false as opening_marks,""" + OPTIMAL + """
            from run r join level_version v on v.id = r.board_id join level l on l.id = v.level_id join account a on a.id = r.player_id
            """;

    private final JdbcClient jdbc;
    private final InstalledGames games;

    RunRepository(JdbcClient jdbc, InstalledGames games) {
        this.jdbc = jdbc;
        this.games = games;
    }

    record Added(RunId id, Instant createdAt, boolean hinted, boolean struck) {}

    /** {@code opened} holds what its player had opened on its board when it was sent. */
    record Pending(
            LevelId levelId,
            String content,
            String solution,
            @Nullable String rules,
            List<OpenedSolution> opened) {}

    record Changed(BoardId boardId, AccountId playerId, boolean hinted, boolean struck) {}

    record Origin(BoardId board, String game) {}

    private record Ranked(long id, long board, long player, Map<String, Long> metrics, boolean hinted, String game) {}

    private record Measured(Map<String, Long> metrics) {}

    static long[] array(List<BoardId> boards) {
        return boards.stream().mapToLong(BoardId::value).toArray();
    }

    /** Empty if the player has sent the same to this board before. The lock on the account keeps a run from slipping past a moderator who strikes the others. */
    Optional<Added> add(VersionView version, AccountId player, String solution, String hash, boolean hinted) {
        return jdbc.sql("""
            insert into run (board_id, version_number, player_id, solution_hash, solution, hinted, struck)
            values (:board, :number, :player, :hash, :solution,
                :hinted or exists (select from hint_taken where board_id = :board and account_id = :player),
                (select runs_struck from account where id = :player for share))
            on conflict do nothing returning id, created_at, hinted, struck""")
                .param("board", version.board())
                .param("number", version.summary().version())
                .param("player", player)
                .param("hash", hash)
                .param("solution", solution)
                .param("hinted", hinted)
                .query(Rows.of(Added.class))
                .optional();
    }

    Optional<RunSummary> findSame(BoardId board, AccountId player, String hash) {
        return jdbc.sql(SUMMARY + "where r.board_id = ? and r.player_id = ? and r.solution_hash = ?")
                .params(board, player, hash)
                .query(Rows.of(RunSummary.class))
                .optional();
    }

    /** A struck run is seen only by its player and moderators. */
    Optional<RunSummary> findVisible(RunId id, @Nullable Caller caller) {
        return jdbc.sql(
                        SUMMARY
                                + "where r.id = :id and (:moderates or ((l.reachable or l.author_id = :caller) and (not r.struck or r.player_id = :caller)))")
                .param("id", id)
                .param("moderates", Caller.moderates(caller))
                .param("caller", Caller.idOf(caller))
                .query(Rows.of(RunSummary.class))
                .optional();
    }

    Optional<Pending> findPending(RunId id) {
        return jdbc.sql("""
            select v.level_id, v.content, r.solution, v.package as rules,
                (select coalesce(json_agg(json_build_object('metrics', o.metrics, 'leaderboards', o.leaderboards)), '[]') from opened_solution o
                    where o.account_id = r.player_id and o.board_id = r.board_id and o.opened_at <= r.created_at) as opened
            from run r join level_version v on v.id = r.board_id where r.id = ? and r.status = 'pending'""").param(id).query(Rows.of(Pending.class)).optional();
    }

    Optional<StoredRun> find(RunId id) {
        return jdbc.sql("select id, solution, metrics from run where id = ?")
                .param(id)
                .query(Rows.of(StoredRun.class))
                .optional();
    }

    Optional<Origin> originOf(RunId id) {
        return jdbc.sql(
                        "select r.board_id as board, l.game from run r join level_version v on v.id = r.board_id join level l on l.id = v.level_id where r.id = ?")
                .param(id)
                .query(Rows.of(Origin.class))
                .optional();
    }

    Optional<Map<String, Long>> proofMetrics(BoardId board) {
        return jdbc.sql("select metrics from proof where board_id = ? and metrics is not null")
                .param(board)
                .query(Rows.of(Measured.class))
                .optional()
                .map(Measured::metrics);
    }

    void forEachRankedOf(AccountId player, List<BoardId> boards, Consumer<RankedRun> action) {
        forEach(jdbc.sql("select " + RANKED + "and r.player_id = ?").params(array(boards), player), action);
    }

    /** Oldest first. Of a board's unhinted runs with the same metrics, only the first can be a record or on the frontier. */
    void forEachFirstUnhinted(List<BoardId> boards, Consumer<RankedRun> action) {
        forEach(
                jdbc.sql("select * from (select distinct on (r.board_id, r.metrics::text) " + RANKED
                                + "and not r.hinted order by r.board_id, r.metrics::text, r.id) firsts order by id")
                        .param(array(boards)),
                action);
    }

    List<RunId> standing(VersionFiles version) {
        return jdbc.sql("""
            select r.id from run r join level_version v on v.id = r.board_id
            where v.id = ? and coalesce(r.version_number, v.number) = ? and r.status = 'accepted' and not r.struck""")
                .params(version.board(), version.number())
                .query(Rows.of(RunId.class))
                .list();
    }

    List<StoredRun> onBoard(BoardId board, RunId after, int rows) {
        return jdbc.sql("select id, solution, metrics from run where board_id = ? and id > ? order by id limit ?")
                .params(board, after, rows)
                .query(Rows.of(StoredRun.class))
                .list();
    }

    /** Empty if the run is gone or decided. */
    Optional<Changed> decide(RunId id, VerifyResponse answer, boolean hinted) {
        Map<String, Long> metrics = answer.metrics();
        return jdbc.sql("""
            update run set status = ?, verdict = ?, reason = ?, message = ?, metrics = ?::json, hinted = hinted or ?
            where id = ? and status = 'pending' returning board_id, player_id, hinted, struck""")
                .param(metrics == null ? "rejected" : "accepted")
                .param(answer.verdict())
                .param(answer.reason())
                .param(answer.message())
                .param(metrics == null ? null : Json.write(metrics))
                .param(hinted)
                .param(id)
                .query(Rows.of(Changed.class))
                .optional();
    }

    Optional<Changed> setStruck(RunId id, boolean struck) {
        return jdbc.sql("update run set struck = ? where id = ? returning board_id, player_id, hinted, struck")
                .params(struck, id)
                .query(Rows.of(Changed.class))
                .optional();
    }

    /** Strikes all of a player's runs, or just those that are {@code singled} out. Returns the boards on which something changed. */
    List<BoardId> setAllStruck(AccountId player, boolean all, List<RunId> singled) {
        return jdbc.sql("""
            with changed as (
                update run set struck = not struck where player_id = :player and struck <> (:all or id = any(:singled)) returning board_id)
            select distinct board_id from changed""")
                .param("player", player)
                .param("all", all)
                .param("singled", singled.stream().mapToLong(RunId::value).toArray())
                .query(Rows.of(BoardId.class))
                .list();
    }

    void deleteAllBy(AccountId player) {
        jdbc.sql("delete from run where player_id = ?").param(player).update();
    }

    private void forEach(JdbcClient.StatementSpec query, Consumer<RankedRun> action) {
        query.withFetchSize(1000).query(row -> {
            Ranked run = Rows.of(Ranked.class).mapRow(row, 0);
            action.accept(new RankedRun(
                    games.get(run.game()), run.board(), run.player(), run.id(), run.metrics(), run.hinted()));
        });
    }
}
