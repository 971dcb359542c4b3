package proofplay.service.ranking;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Par;
import proofplay.api.wire.PlayStats;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Word;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import tools.jackson.core.type.TypeReference;

/**
 * Describes levels to a caller, any number in one query. Whether the caller may see them is settled before. Rows are read column by column, since
 * making JSON of them would be most of the cost of a list.
 */
@Component
public class Cards {
    /** A {@link LevelLink} to {@code level l}, as SQL. */
    public static final String LINK =
            "json_build_object('id', l.id, 'title', l.title, 'author', (select username from account where id = l.author_id))";

    private static final String SELECT = """
    select l.id, l.title, l.description, l.tags, a.username, l.game, l.published_number, l.published_at, l.visibility, l.licence,
        l.picked, l.hidden, l.held, l.comments_locked, l.rating_count, l.rating_sum, l.top_score, l.stars,
        l.players, l.attempts, l.clears, l.hardest_score, l.difficulty, s.par, s.optimal, l.remix_of,
        (select stars from rating where :caller > 0 and level_id = l.id and account_id = :caller) as my_stars,
        :caller > 0 and exists (select from play where level_id = l.id and account_id = :caller and cleared_at is not null) as beaten,
        case when l.remix_of is not null then
            (select %s from (select l.remix_of) wanted join level l on l.id = wanted.remix_of and l.listed) end as source
    from unnest(:serials::bigint[]) with ordinality as asked (serial, place)
        join level l using (serial) join account a on a.id = l.author_id left join analysis s on s.version_id = l.published_id
    order by asked.place""".formatted(LINK);

    private static final TypeReference<Map<String, Long>> METRICS = new TypeReference<>() {};

    private final Sql sql;

    Cards(Sql sql) {
        this.sql = sql;
    }

    /** In the order given. */
    public List<LevelSummary> of(List<Long> serials, @Nullable Account caller) {
        return sql.rows(
                (row, index) -> card(row),
                SELECT,
                Map.of("serials", serials.toArray(Long[]::new), "caller", Account.idOf(caller)));
    }

    public LevelSummary of(long serial, @Nullable Account caller) {
        return of(List.of(serial), caller).stream().findFirst().orElseThrow(() -> Refusal.noSuch("level with this id"));
    }

    private static LevelSummary card(ResultSet row) throws SQLException {
        OffsetDateTime published = row.getObject("published_at", OffsetDateTime.class);
        long ratings = row.getLong("rating_count");
        String source = row.getString("source");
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
                        Word.find(Difficulty.class, row.getString("difficulty")).orElseThrow()),
                row.getBoolean("beaten"),
                Word.find(Audience.class, row.getString("visibility")).orElseThrow(),
                Word.find(Licence.class, row.getString("licence")).orElseThrow(),
                row.getString("remix_of") != null,
                source == null ? null : Json.MAPPER.readValue(source, LevelLink.class),
                par == null ? null : new Par(Json.MAPPER.readValue(par, METRICS), row.getBoolean("optimal")),
                row.getBoolean("picked"),
                row.getBoolean("hidden"),
                row.getBoolean("held"),
                row.getBoolean("comments_locked"));
    }
}
