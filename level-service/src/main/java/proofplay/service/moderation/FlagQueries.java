package proofplay.service.moderation;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** Looks for what the flags are raised for. */
@Repository
class FlagQueries {
    private static final int FEWEST_INPUTS = 8;

    private final JdbcClient jdbc;

    FlagQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Who rated a level within the last hour, from an account that was under a day old. */
    List<AccountId> newcomersRating(LevelId level) {
        return jdbc.sql("""
            select a.id from rating r join account a on a.id = r.account_id
            where r.level_id = ? and r.created_at > now() - interval '1 hour' and not a.ratings_discarded
                and a.created_at > r.created_at - interval '1 day'
            order by r.created_at desc limit 25""").param(level).query(Rows.of(AccountId.class)).list();
    }

    /** The first run that this one repeats. Many players find a puzzle's best answer, but not the same ticks for many inputs, nor the same needless detours. */
    Optional<Long> copiedBy(RunId run) {
        return jdbc.sql("""
            select (select min(id) from run first where (first.board_id, first.solution_hash) = (r.board_id, r.solution_hash) and first.id < r.id)
            from run r where r.id = ? and (json_array_length(r.solution::json -> 'inputs') >= ? or (
                select sum((r.metrics ->> key)::bigint - value::bigint) from analysis s, json_each_text(s.par)
                where s.board_id = r.board_id and s.optimal and r.solution::json -> 'inputs' is null) >= 4)""").params(run, FEWEST_INPUTS).query(Long.class).optional();
    }

    /** The version that was a level's newest when it was last made a staff pick, if it is one. */
    Optional<VersionId> pickedVersion(LevelId level, VersionId besides) {
        return jdbc.sql("""
            select id from level_version where level_id = :level and id <> :besides and status = 'published' and created_at <= (
                select max(created_at) from measure_in_force where action = 'pick' and subject_kind = 'level' and subject_id = :level)
            order by number desc limit 1""")
                .param("level", level)
                .param("besides", besides)
                .query(Rows.of(VersionId.class))
                .optional();
    }
}
