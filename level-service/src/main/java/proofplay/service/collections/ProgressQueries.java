package proofplay.service.collections;

import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.storage.Rows;

/** A collection's playable levels, and a player's wins on them. */
@Repository
class ProgressQueries {
    private final JdbcClient jdbc;

    ProgressQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Playable(int position, String level, int version, boolean beaten) {}

    record Win(String level, String game, Map<String, Long> metrics, Map<String, Long> par) {}

    List<Playable> stages(CollectionId collection, AccountId caller) {
        return jdbc.sql("""
                select i.position, l.id as level, l.published_number as version,
                    exists (select from play where level_id = l.id and account_id = :caller and cleared_at is not null) as beaten
                from collection c join collection_item i on i.collection_id = c.id join level l on l.id = i.level_id
                where c.id = :collection and l.published_number is not null and""" + CollectionQueries.SHOWN + "order by i.position")
                .param("collection", collection)
                .param("caller", caller)
                .query(Rows.of(Playable.class))
                .list();
    }

    /** The player's entry on the default leaderboard of each level's newest board, if that has a par. */
    List<Win> bestWins(
            CollectionId collection, AccountId player, int from, int to, Map<String, String> firstMetricOfGame) {
        return jdbc.sql("""
                select l.id as level, l.game, r.metrics, s.metrics as par
                from collection c join collection_item i on i.collection_id = c.id join level l on l.id = i.level_id join par s on s.board_id = l.board_id
                    join best_run b on b.player_id = :caller and b.board_id = l.board_id and b.metric = :firsts::jsonb ->> l.game
                    join run r on r.id = b.run_id
                where c.id = :collection and i.position between :from and :to and l.published_number is not null and""" + CollectionQueries.SHOWN)
                .param("collection", collection)
                .param("caller", player)
                .param("from", from)
                .param("to", to)
                .param("firsts", Json.write(firstMetricOfGame))
                .query(Rows.of(Win.class))
                .list();
    }
}
