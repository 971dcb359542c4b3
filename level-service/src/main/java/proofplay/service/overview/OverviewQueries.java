package proofplay.service.overview;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** The single facts on a level's page, from several features' tables. */
@Repository
class OverviewQueries {
    private final JdbcClient jdbc;

    OverviewQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Facts(
            boolean remixed,
            String description,
            List<String> tags,
            boolean newestBoard,
            @Nullable Map<String, Long> proof,
            boolean byAuthor) {}

    /** Only an older version's words are read from its file. */
    Optional<Facts> about(LevelId level, @Nullable VersionId version) {
        return jdbc.sql("""
                select exists (select from level where remix_of = l.id and listed) as remixed,
                    case when v.number = l.published_number then l.description else coalesce(v.content::json ->> 'description', '') end as description,
                    case when v.number = l.published_number then l.tags else array(select json_array_elements_text(v.content::json -> 'tags')) end as tags,
                    (l.board_id = coalesce(v.same_board_as, v.id)) is true as newest_board,
                    p.metrics as proof, p.by_author is true as by_author
                from level l left join level_version v on v.id = ?::bigint
                    left join proof p on p.board_id = coalesce(v.same_board_as, v.id)
                where l.id = ?""")
                .param(version)
                .param(level)
                .query(Rows.of(Facts.class))
                .optional();
    }
}
