package proofplay.service.solving;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.LevelId;

/** Reads which starter levels still need par. */
@Repository
class StarterQueries {
    private final JdbcClient jdbc;

    StarterQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean contains(LevelId level) {
        return jdbc.sql("select exists (select from starter_level where level_id = ?)")
                .param(level)
                .query(Boolean.class)
                .single();
    }

    boolean anyPending() {
        return jdbc.sql(
                        "select exists (select from level_version join starter_level using (level_id) where status = 'pending')")
                .query(Boolean.class)
                .single();
    }

    /** The published versions whose boards the solver has not searched: each game's first level, then each game's second, and so on. */
    long[] unanalysed() {
        return jdbc.sql("""
                select v.id
                from (select level_id, row_number() over (partition by split_part(name, '/', 1) order by name) as place from starter_level) s
                    join level_version v using (level_id)
                where v.status = 'published' and not exists (select from analysis where board_id = coalesce(v.same_board_as, v.id))
                order by s.place, v.id desc""").query((row, index) -> row.getLong(1)).list().stream()
                .mapToLong(Long::longValue)
                .toArray();
    }
}
