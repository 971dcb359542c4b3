package proofplay.service.collections;

import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.rules.Medal;
import proofplay.rules.Metric;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.storage.Rows;

/** A collection's playable levels, and a player's wins on them. */
@Repository
class ProgressQueries {
    private final JdbcClient jdbc;
    private final InstalledGames games;

    ProgressQueries(JdbcClient jdbc, InstalledGames games) {
        this.jdbc = jdbc;
        this.games = games;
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

    /** The player's best on each level's newest board, if that has a par. Runs are compared as {@link Medal} compares them. */
    List<Win> bestWins(CollectionId collection, AccountId player) {
        List<Map<String, Object>> metrics = games.registry().all().stream()
                .flatMap(game -> game.metrics().stream()
                        .map(metric -> Map.<String, Object>of(
                                "game",
                                game.id(),
                                "id",
                                metric.id(),
                                "sign",
                                metric.better() == Metric.Better.LOWER ? 1 : -1)))
                .toList();
        return jdbc.sql("""
                select l.id as level, l.game, best.metrics, s.par
                from collection_item i join level l on l.id = i.level_id join analysis s on s.board_id = l.board_id and s.par is not null,
                    lateral (select metrics from run where player_id = :player and board_id = l.board_id and status = 'accepted' and not struck
                        order by array(select (metrics ->> (m ->> 'id'))::bigint * (m ->> 'sign')::int from json_array_elements(:metrics::json) m
                            where m ->> 'game' = l.game and s.par -> (m ->> 'id') is not null) limit 1) best
                where i.collection_id = :collection""")
                .param("collection", collection)
                .param("player", player)
                .param("metrics", Json.write(metrics))
                .query(Rows.of(Win.class))
                .list();
    }
}
