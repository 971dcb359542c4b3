package proofplay.service.games;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.games.PackageInfo;
import proofplay.service.storage.Rows;

/** The installed games. */
@Repository
class GameRepository {
    private final JdbcClient jdbc;

    GameRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Row(PackageInfo info, boolean enabled) {}

    /** In the order of their installing. */
    List<Row> all() {
        return jdbc.sql(
                        "select p.info, g.enabled from game g join game_package p on p.sha256 = g.package order by g.installed_at, g.id")
                .query(Rows.of(Row.class))
                .list();
    }

    boolean isEnabled(String id) {
        return jdbc.sql("select exists (select from game where id = ? and enabled)")
                .param(id)
                .query(Boolean.class)
                .single();
    }

    void use(String id, String hash) {
        jdbc.sql(
                        "insert into game (id, package) values (?, ?) on conflict (id) do update set package = excluded.package")
                .params(id, hash)
                .update();
    }

    void setEnabled(String id, boolean enabled) {
        jdbc.sql("update game set enabled = ? where id = ?").params(enabled, id).update();
    }
}
