package proofplay.service.publishing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.wire.Proof;
import proofplay.rules.RunOrder;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** What the run that proved each board achieved. Callers that change one hold the level's lock. */
@Repository
class ProofRepository {
    private final JdbcClient jdbc;
    private final InstalledGames games;
    private final ApplicationEventPublisher events;

    ProofRepository(JdbcClient jdbc, InstalledGames games, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.games = games;
        this.events = events;
    }

    /** A board whose proof has no metrics, and its first published version. */
    record Unmeasured(BoardId board, VersionId version) {}

    /**
     * What is known of a board while a version of it waits for its verdict.
     *
     * @param borrowed whether that version's solution came from the solver: through a review, or from a version of this level or its source
     */
    private record Before(String game, @Nullable Map<String, Long> metrics, boolean borrowed) {}

    /** A board keeps its best proof, and the first of equals. The version that brings this one is still pending. */
    void add(BoardId board, Proof proof) {
        Before before = jdbc.sql("""
                select l.game, (select metrics from proof where board_id = b.id) as metrics, exists (
                    select from level_version v where v.level_id = l.id and coalesce(v.same_board_as, v.id) = b.id and v.status = 'pending' and (
                        exists (select from solver_solution
                            where account_id = l.author_id and sha256 = encode(sha256(convert_to(v.solution, 'UTF8')), 'hex'))
                        or exists (select from level_version earlier join proof p on p.board_id = earlier.id
                            where earlier.level_id in (l.id, l.remix_of) and earlier.solution = v.solution and not p.by_author))) as borrowed
                from level_version b join level l on l.id = b.level_id where b.id = ?""").param(board).query(Rows.of(Before.class)).single();
        if (before.metrics() == null
                || RunOrder.of(games.get(before.game())).beats(proof.metrics(), before.metrics())) {
            jdbc.sql(
                            "insert into proof values (?, ?::json, ?) on conflict (board_id) do update set metrics = excluded.metrics, by_author = excluded.by_author")
                    .params(board, Json.write(proof.metrics()), proof.byAuthor() && !before.borrowed())
                    .update();
            events.publishEvent(new ProofChanged(board));
        }
    }

    List<Unmeasured> unmeasured(int rows) {
        return jdbc.sql("""
                select p.board_id as board, (select min(v.id) from level_version v
                    where v.level_id = b.level_id and coalesce(v.same_board_as, v.id) = b.id and v.status = 'published') as version
                from proof p join level_version b on b.id = p.board_id where p.metrics is null order by p.board_id desc limit ?""").param(rows).query(Rows.of(Unmeasured.class)).list();
    }

    void measure(BoardId board, Map<String, Long> metrics) {
        jdbc.sql("update proof set metrics = ?::json where board_id = ?")
                .params(Json.write(metrics), board)
                .update();
        events.publishEvent(new ProofChanged(board));
    }

    void remove(BoardId board) {
        jdbc.sql("delete from proof where board_id = ?").param(board).update();
    }
}
