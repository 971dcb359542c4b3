package proofplay.service.solving;

import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.rules.Game;
import proofplay.service.ids.LevelId;

/** Each game's level of each day. */
@Repository
class DailyLevelRepository {
    private final JdbcClient jdbc;

    DailyLevelRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean exists(Game game, LocalDate day) {
        return jdbc.sql("select exists (select from daily_level where game = ? and day = ?)")
                .params(game.id(), day)
                .query(Boolean.class)
                .single();
    }

    void add(Game game, LocalDate day, LevelId level) {
        jdbc.sql("insert into daily_level values (?, ?, ?)")
                .params(game.id(), day, level)
                .update();
    }

    /** The serial of each game's latest that is listed. */
    List<Long> latest() {
        return jdbc.sql(
                        "select distinct on (d.game) l.serial from daily_level d join level l on l.id = d.level_id and l.listed order by d.game desc, d.day desc")
                .query((row, index) -> row.getLong(1))
                .list();
    }
}
