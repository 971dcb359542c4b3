package proofplay.service.browsing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.RatingSummary;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.publishing.Visibility;

/** Reads levels with their authors and ratings, in one query a page. */
@RestController
class BrowsingController {
    private static final int MAX_FILTER = 200;
    /** Each order's score, highest first; the newer level wins a tie. docs/api.md states the formulas. */
    private static final Map<String, String> SCORES = Map.of(
            "new", "0",
            "top", "(l.rating_sum + 15) * 1000000 / (l.rating_count + 5)",
            "trending", """
                    (select count(distinct r.player_id) from run r join level_version v on v.id = r.version_id
                        where v.level_id = l.id and r.status = 'ACCEPTED' and r.player_id <> l.author_id
                        and r.created_at > now() - interval '7 days')
                    + (select count(*) from rating where level_id = l.id and created_at > now() - interval '7 days')""");

    private static final String SELECT = """
            select * from (select l.*, a.username, hashtext(l.id) as tie, %s as score,
                (extract(epoch from l.published_at) * 1000000)::bigint as moment,
                (select stars from rating where level_id = l.id and account_id = :caller) as my_stars
            from level l join account a on a.id = l.author_id) listing
            """;
    private static final String FILTER = """
            where published_at is not null
                and strpos(lower(title || ' ' || description || ' ' || array_to_string(tags, ' ')), lower(:q)) > 0
                and (:game = '' or game = lower(:game)) and (:tag = '' or lower(:tag) = any(tags))
                and (:author = '' or lower(username) = lower(:author))
                and (score, moment, tie) < (:score, :moment, :tie)
            order by score desc, moment desc, tie desc limit :rows""";

    private final JdbcClient jdbc;
    private final Visibility visibility;

    private record Row(LevelSummary level, String key) {}

    BrowsingController(JdbcClient jdbc, Visibility visibility) {
        this.jdbc = jdbc;
        this.visibility = visibility;
    }

    @GetMapping("/api/v1/levels")
    Page<LevelSummary> levels(
            @AuthenticationPrincipal @Nullable Account caller,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String game,
            @RequestParam(defaultValue = "") String tag,
            @RequestParam(defaultValue = "") String author,
            @RequestParam(defaultValue = "new") String sort,
            @ParameterObject Paging paging) {
        String score = SCORES.get(sort);
        if (score == null) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The sort must be new, top or trending.");
        }
        JdbcClient.StatementSpec query = select(score, FILTER, caller)
                .param("score", paging.after(0, Long.MAX_VALUE))
                .param("moment", paging.after(1, 0))
                .param("tie", paging.after(2, 0))
                .param("rows", paging.rows());
        Map.of("q", q, "game", game, "tag", tag, "author", author)
                .forEach((name, text) ->
                        query.param(name, Refusal.unlessFits("parameter " + name, text.strip(), MAX_FILTER)));
        return paging.page(query.query((row, index) -> read(row)).list(), Row::level, Row::key);
    }

    @GetMapping("/api/v1/levels/{id}")
    LevelSummary level(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String id) {
        return select("0", "where id = :id", caller)
                .param("id", visibility.level(id, caller).id())
                .query((row, index) -> read(row))
                .single()
                .level();
    }

    private JdbcClient.StatementSpec select(String score, String condition, @Nullable Account caller) {
        return jdbc.sql(SELECT.formatted(score) + condition).param("caller", caller == null ? 0 : caller.id());
    }

    private static Row read(ResultSet row) throws SQLException {
        OffsetDateTime published = row.getObject("published_at", OffsetDateTime.class);
        LevelSummary level = new LevelSummary(
                row.getString("id"),
                row.getString("title"),
                row.getString("description"),
                List.of((String[]) row.getArray("tags").getArray()),
                row.getString("username"),
                row.getString("game"),
                row.getObject("published_number", Integer.class),
                published == null ? null : published.toInstant(),
                RatingSummary.of(row.getLong("rating_count"), row.getLong("rating_sum")),
                row.getObject("my_stars", Integer.class));
        return new Row(level, row.getLong("score") + "." + row.getLong("moment") + "." + row.getLong("tie"));
    }
}
