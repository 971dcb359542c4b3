package proofplay.service.publishing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.rules.Game;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Which level each starter file became, by game and file name. */
@Repository
class StarterLevelRepository {
    private final JdbcClient jdbc;

    StarterLevelRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<LevelId> find(String name) {
        return jdbc.sql("select level_id from starter_level where name = ?")
                .param(name)
                .query(Rows.of(LevelId.class))
                .optional();
    }

    List<LevelId> of(Game game) {
        return jdbc.sql("select level_id from starter_level where starts_with(name, ?) order by name")
                .param(game.id() + "/")
                .query(Rows.of(LevelId.class))
                .list();
    }

    /** Whether a level has had this content. A rejection by other rules than these does not count. */
    boolean hasHad(LevelId level, String sha256, @Nullable String rules) {
        return jdbc.sql("""
                select exists (select from level_version where level_id = ? and sha256 = ?
                    and (status <> 'rejected' or package is not distinct from ?::text))""")
                .param(level)
                .param(sha256)
                .param(rules)
                .query(Boolean.class)
                .single();
    }

    void add(String name, LevelId level) {
        jdbc.sql("insert into starter_level values (?, ?)").params(name, level).update();
    }

    /** Among those of the built-in games. */
    boolean anyPending() {
        return jdbc.sql(
                        "select exists (select from level_version join starter_level using (level_id) where status = 'pending' and package is null)")
                .query(Boolean.class)
                .single();
    }
}
