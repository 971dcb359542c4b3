package proofplay.service.browsing;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.Difficulty;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelView;

/** Finds a level that is new to a player. */
@Repository
class NextLevelQueries {
    private final JdbcClient jdbc;

    NextLevelQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The serial of the next starter level after a starter, or else of the best rated in the first band that has any. */
    List<Long> first(LevelView after, List<Difficulty> bands, List<LevelId> passed, AccountId player) {
        return jdbc.sql("""
                with fresh as not materialized (
                    select * from level l where listed and game = (select :game) and author_id <> :player and id <> all(:passed::text[])
                        and not exists (select from play where level_id = l.id and account_id = :player and cleared_at is not null))
                select serial from (select coalesce(
                    (select fresh.serial from starter_level s join fresh on fresh.id = s.level_id
                        where s.name > (select name from starter_level where level_id = :level) order by s.name limit 1),
                    (select best.serial from unnest(:bands::text[]) with ordinality band (word, place),
                        lateral (select serial from fresh where difficulty = band.word order by top_score desc, serial desc limit 1) best
                        order by band.place limit 1)) as serial offset 0) chosen
                where serial is not null""")
                .param("game", after.gameId())
                .param("level", after.id())
                .param("player", player)
                .param("passed", LevelId.array(passed))
                .param("bands", bands.stream().map(Difficulty::word).toArray(String[]::new))
                .query((row, index) -> row.getLong(1))
                .list();
    }
}
