package proofplay.service.publishing;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.BoardId;
import proofplay.service.storage.Rows;

/** Finds the boards of an outside game, and moves one to a newer package. */
@Repository
public class BoardRepository {
    private final JdbcClient jdbc;

    BoardRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A board, and the versions that were published with it, in order. */
    public record Board(BoardId id, List<Long> versions) {}

    /** The first published board after one that some other package than this plays. */
    public Optional<Board> next(String game, String except, BoardId after) {
        return jdbc.sql("""
                select b.id, published.versions
                from level_version b join level l on l.id = b.level_id, lateral (
                    select array_agg(v.id order by v.id) as versions from level_version v
                    where v.level_id = b.level_id and coalesce(v.same_board_as, v.id) = b.id and v.status = 'published') published
                where b.package is not null and b.same_board_as is null and b.id > ? and b.package <> ? and l.game = ? and published.versions is not null
                order by b.id limit 1""")
                .params(after, except, game)
                .query(Rows.of(Board.class))
                .optional();
    }

    /** The caller holds the level's lock. The picture is a PNG. */
    public void move(Board board, String hash, String fingerprint, byte[] picture) {
        jdbc.sql("""
                with moved as (update level_version set package = :package, fingerprint = :fingerprint where id = :board or same_board_as = :board returning id)
                update thumbnail set png = :picture where version_id in (select id from moved)""")
                .param("package", hash)
                .param("fingerprint", fingerprint)
                .param("board", board.id())
                .param("picture", picture)
                .update();
    }
}
