package proofplay.service.moderation;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;

/** Looks for patterns of cheating in ratings and runs. */
@Repository
class FlagQueries {
    private static final int FEWEST_INPUTS = 8;

    private final JdbcClient jdbc;

    FlagQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Who rated a level within the last hour, from an account that was under a day old. */
    List<String> newcomersRating(LevelId level) {
        return jdbc.sql("""
            select a.username from rating r join account a on a.id = r.account_id
            where r.level_id = ? and r.created_at > now() - interval '1 hour' and not a.ratings_discarded
                and a.created_at > r.created_at - interval '1 day'
            order by r.created_at desc limit 25""")
                .param(level)
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** The first run that this one repeats. Many players find a puzzle's best answer, but not the same ticks for many inputs, nor the same needless detours. */
    Optional<Long> copiedBy(RunId run) {
        return jdbc.sql("""
            select (select min(id) from run first where (first.version_id, first.solution_hash) = (r.version_id, r.solution_hash) and first.id < r.id)
            from run r where r.id = ? and (json_array_length(r.solution::json -> 'inputs') >= ? or (
                select sum((r.metrics ->> key)::bigint - value::bigint) from analysis s, json_each_text(s.par)
                where s.version_id = r.version_id and s.optimal and r.solution::json -> 'inputs' is null) >= 4)""").params(run, FEWEST_INPUTS).query(Long.class).optional();
    }
}
