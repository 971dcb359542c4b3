package proofplay.service.installation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.games.PackageInfo;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.RunId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** Each game's latest upgrade, and what its replays found. */
@Repository
class UpgradeRepository {
    private static final String SELECT = "select id, game, package as hash, state, after_board from game_upgrade ";

    private final JdbcClient jdbc;

    UpgradeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code afterBoard} is the last that its present walk has finished with. */
    record Upgrade(long id, String game, String hash, GameStatus.UpgradeState state, BoardId afterBoard) {}

    private record Status(
            PackageInfo present,
            boolean enabled,
            PackageInfo newest,
            List<String> warnings,
            GameStatus.@Nullable UpgradeState state,
            long boards,
            long runs,
            long changes) {
        GameStatus toWire() {
            return new GameStatus(
                    GameInfo.of(present.describe(), enabled, present),
                    warnings,
                    state == null ? null : new GameStatus.Upgrade(newest, state, boards, runs, changes));
        }
    }

    record Progress(RunId lastRun, boolean changed) {}

    /** The run is null for a version's own solution. One that the present package has too is {@code known}: it keeps its board back, but is not listed. */
    record Difference(VersionId version, @Nullable RunId run, String before, String after, boolean known) {}

    Optional<Upgrade> find(long id) {
        return jdbc.sql(SELECT + "where id = ?")
                .param(id)
                .query(Rows.of(Upgrade.class))
                .optional();
    }

    /** Until the caller's transaction ends, it is not discarded or replaced. Says whether it still exists. */
    boolean hold(Upgrade upgrade) {
        return jdbc.sql("select id from game_upgrade where id = ? for no key update")
                .param(upgrade.id())
                .query(Long.class)
                .optional()
                .isPresent();
    }

    Optional<Upgrade> of(String game) {
        return jdbc.sql(SELECT + "where game = ?")
                .param(game)
                .query(Rows.of(Upgrade.class))
                .optional();
    }

    long add(String game, String hash) {
        return jdbc.sql("insert into game_upgrade (game, package) values (?, ?) returning id")
                .params(game, hash)
                .query(Long.class)
                .single();
    }

    void delete(String game) {
        jdbc.sql("delete from game_upgrade where game = ?").param(game).update();
    }

    /** Goes on to the next state, whose walk starts at the first board. */
    void advance(Upgrade upgrade, GameStatus.UpgradeState next) {
        jdbc.sql("update game_upgrade set state = ?, after_board = 0 where id = ? and state = ?")
                .params(next.word(), upgrade.id(), upgrade.state().word())
                .update();
    }

    void finish(Upgrade upgrade, BoardId board) {
        jdbc.sql("update game_upgrade set after_board = ? where id = ? and state = ?")
                .params(board, upgrade.id(), upgrade.state().word())
                .update();
    }

    Optional<Progress> progress(Upgrade upgrade, BoardId board) {
        return jdbc.sql("select last_run, changed from upgrade_board where upgrade_id = ? and board_id = ?")
                .params(upgrade.id(), board)
                .query(Rows.of(Progress.class))
                .optional();
    }

    void record(Upgrade upgrade, BoardId board, RunId lastRun, int runs, List<Difference> differences) {
        jdbc.sql("""
                insert into upgrade_board values (?, ?, ?, ?, ?) on conflict (upgrade_id, board_id) do update
                set last_run = excluded.last_run, runs = upgrade_board.runs + excluded.runs, changed = upgrade_board.changed or excluded.changed""")
                .params(upgrade.id(), board, lastRun, runs, !differences.isEmpty())
                .update();
        differences.stream()
                .filter(each -> !each.known())
                .forEach(each -> jdbc.sql(
                                "insert into upgrade_change (upgrade_id, version_id, run_id, before, after) values (?, ?, ?, ?, ?)")
                        .param(upgrade.id())
                        .param(each.version())
                        .param(each.run())
                        .param(each.before())
                        .param(each.after())
                        .update());
    }

    /** Of one game, or with null of all. */
    List<GameStatus> statuses(@Nullable String game) {
        return jdbc.sql("""
                select p.info as present, g.enabled, n.info as newest, n.warnings, u.state, tried.boards, tried.runs,
                    (select count(*) from upgrade_change where upgrade_id = u.id) as changes
                from game g join game_package p on p.sha256 = g.package left join game_upgrade u on u.game = g.id
                    join game_package n on n.sha256 = coalesce(u.package, g.package),
                    lateral (select count(*) as boards, coalesce(sum(runs), 0)::bigint as runs from upgrade_board where upgrade_id = u.id) tried
                where g.id = coalesce(?, g.id) order by g.installed_at, g.id""").param(game).query(Rows.of(Status.class)).list().stream()
                .map(Status::toWire)
                .toList();
    }

    /** The last found first. */
    List<GameStatus.ChangedVerdict> changes(Upgrade upgrade, long before, int rows) {
        return jdbc.sql("""
                select c.id, v.level_id as level, v.title, v.number as version, c.run_id as run, c.before, c.after
                from upgrade_change c join level_version v on v.id = c.version_id where c.upgrade_id = ? and c.id < ? order by c.id desc limit ?""")
                .params(upgrade.id(), before, rows)
                .query(Rows.of(GameStatus.ChangedVerdict.class))
                .list();
    }
}
