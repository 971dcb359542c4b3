package proofplay.service.publishing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Par;
import proofplay.api.wire.PlayStats;
import proofplay.api.wire.RatingSummary;
import proofplay.service.access.Caller;
import proofplay.service.storage.Rows;
import tools.jackson.core.type.TypeReference;

/**
 * Describes levels to a caller, any number in one query. Whether the caller may see them is settled before. This alone reads its rows by hand,
 * since mapping them is a large part of the cost of a list; docs/benchmarks.md has the figures.
 */
@Repository
public class LevelSummaries {
    private static final String SELECT = """
            select l.id, l.title, l.description, l.tags, a.username, l.game, l.published_number, l.published_at, l.visibility, l.licence,
                l.picked, l.hidden, l.held, l.comments_locked, l.comments_closed, l.original_author, l.rating_count, l.rating_sum, l.top_score, l.stars,
                l.players, l.attempts, l.clears, l.hardest_score, l.difficulty, s.metrics as par, s.optimal, l.remix_of,
                (select stars from rating where :caller > 0 and level_id = l.id and account_id = :caller) as my_stars,
                :caller > 0 and exists (select from play where level_id = l.id and account_id = :caller and cleared_at is not null) as beaten,
                case when l.remix_of is not null then
                    (select array[o.title, (select username from account where id = o.author_id)] from level o where o.id = l.remix_of and o.listed)
                end as source
            from unnest(:serials::bigint[]) with ordinality as asked (serial, place)
            join level l using (serial) join account a on a.id = l.author_id left join par s on s.board_id = l.board_id
            order by asked.place""";
    private static final tools.jackson.databind.ObjectReader METRICS =
            Json.MAPPER.readerFor(new TypeReference<Map<String, Long>>() {});

    private final JdbcClient jdbc;

    LevelSummaries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** In the order given. */
    public List<LevelSummary> of(List<Long> serials, @Nullable Caller caller) {
        return jdbc.sql(SELECT)
                .param("serials", serials.toArray(Long[]::new))
                .param("caller", Caller.idOf(caller))
                .query((row, index) -> summary(row))
                .list();
    }

    public LevelSummary of(LevelView level, @Nullable Caller caller) {
        return of(List.of(level.serial()), caller).stream().findFirst().orElseThrow(LevelView::missing);
    }

    private static LevelSummary summary(ResultSet row) throws SQLException {
        OffsetDateTime published = row.getObject("published_at", OffsetDateTime.class);
        long ratings = row.getLong("rating_count");
        String par = row.getString("par");
        return new LevelSummary(
                row.getString("id"),
                row.getString("title"),
                row.getString("description"),
                List.of((String[]) row.getArray("tags").getArray()),
                row.getString("username"),
                row.getString("game"),
                row.getObject("published_number", Integer.class),
                published == null ? null : published.toInstant(),
                new RatingSummary(
                        ratings,
                        ratings == 0 ? null : row.getLong("rating_sum") / (double) ratings,
                        row.getLong("top_score") / 1e6,
                        List.of((Long[]) row.getArray("stars").getArray())),
                row.getObject("my_stars", Integer.class),
                new PlayStats(
                        row.getLong("players"),
                        row.getLong("attempts"),
                        row.getLong("clears"),
                        row.getLong("hardest_score") / 1e6,
                        Rows.constant(Difficulty.class, row.getString("difficulty"))),
                row.getBoolean("beaten"),
                Rows.constant(Audience.class, row.getString("visibility")),
                Rows.constant(Licence.class, row.getString("licence")),
                row.getString("remix_of") != null,
                source(row),
                par == null ? null : new Par(METRICS.readValue(par), row.getBoolean("optimal")),
                row.getBoolean("picked"),
                row.getBoolean("hidden"),
                row.getBoolean("held"),
                row.getBoolean("comments_locked"),
                row.getBoolean("comments_closed"),
                row.getString("original_author"));
    }

    private static @Nullable LevelLink source(ResultSet row) throws SQLException {
        java.sql.Array source = row.getArray("source");
        if (source == null) {
            return null;
        }
        String[] titleAndAuthor = (String[]) source.getArray();
        return new LevelLink(row.getString("remix_of"), titleAndAuthor[0], titleAndAuthor[1]);
    }
}
