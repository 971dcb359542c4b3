package proofplay.service.publishing;

import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.wire.Proof;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** What the run that proved each board achieved. */
@Repository
class ProofRepository {
    private final JdbcClient jdbc;

    ProofRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A board whose proof has no metrics, and its first published version. */
    record Unmeasured(BoardId board, VersionId version) {}

    /** A board keeps its first proof. */
    void add(BoardId board, Proof proof) {
        jdbc.sql("insert into proof values (?, ?::json, ?) on conflict do nothing")
                .params(board, Json.write(proof.metrics()), proof.byAuthor())
                .update();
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
    }

    void remove(BoardId board) {
        jdbc.sql("delete from proof where board_id = ?").param(board).update();
    }
}
