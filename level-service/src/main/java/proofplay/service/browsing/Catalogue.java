package proofplay.service.browsing;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.Sort;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Sql;
import proofplay.service.ranking.Cards;

/**
 * Lists levels. Every page of one list is ordered by the scores that its first page saw, so none is repeated or skipped while scores change.
 *
 * <p>A later page takes a level's present score if the transaction that wrote it was visible to the first page, and otherwise the past score that was.
 * What was written over a minute before counts as visible without asking, which keeps the search of past scores short, and holds after a restore into
 * another database, where transaction numbers mean nothing.
 */
@Component
class Catalogue {
    private static final String FIRST = """
    select l.id, l.%1$s as score, l.serial, pg_current_snapshot()::text as snapshot, extract(epoch from now())::bigint as began
    from level l where %2$s order by l.%1$s desc, l.serial desc limit %3$d""";
    private static final String LATER = """
    select id, score, serial, :snapshot as snapshot, :began as began from (
        (select l.id, l.%1$s as score, l.serial from level l
        where %2$s and (l.%1$s, l.serial) < (:score, :serial)
            and (l.ranked_at < :settled or pg_visible_in_snapshot(l.ranked_by, :snapshot::pg_snapshot))
        order by l.%1$s desc, l.serial desc limit %3$d)
    union all
        select l.id, p.%1$s, l.serial from past_rank p join level l on l.id = p.level_id
        where %2$s and (p.%1$s, l.serial) < (:score, :serial)
            and (p.ranked_at < :settled or pg_visible_in_snapshot(p.ranked_by, :snapshot::pg_snapshot))
            and p.replaced_at >= :settled and not pg_visible_in_snapshot(p.replaced_by, :snapshot::pg_snapshot)
    ) both_kinds order by score desc, serial desc limit %3$d""";

    private final Sql sql;
    private final Search search;
    private final Cards cards;
    private final Clock clock;

    Catalogue(Sql sql, Search search, Cards cards, Clock clock) {
        this.sql = sql;
        this.search = search;
        this.cards = cards;
        this.clock = clock;
    }

    private record Place(String id, long score, long serial, String snapshot, long began) {}

    Page<LevelSummary> list(Filters filters, Sort sort, Paging paging, @Nullable Account caller) {
        String cursor = Objects.toString(paging.cursor(), "");
        Bookmark mark = cursor.isEmpty() ? null : Bookmark.parse(cursor, sort, clock.instant());
        Map<String, Object> values = new HashMap<>();
        List<String> conditions = filters.conditions(caller, values);
        List<String> words = Search.words(Objects.toString(filters.q(), ""));
        int misspelt = mark == null ? search.misspelt(words) : mark.misspelt();
        if (!words.isEmpty()) {
            conditions.add(search.condition(words, misspelt, values));
        }
        if (mark != null) {
            values.putAll(Map.of(
                    "score",
                    mark.score(),
                    "serial",
                    mark.serial(),
                    "snapshot",
                    mark.snapshot(),
                    "began",
                    mark.began(),
                    "settled",
                    Instant.ofEpochSecond(mark.began() - 60)));
        }
        String query = (mark == null ? FIRST : LATER)
                .formatted(sort.word().replace('-', '_') + "_score", String.join(" and ", conditions), paging.rows());
        try {
            Page<String> ids = paging.page(
                    sql.list(Place.class, query, values),
                    Place::id,
                    last -> new Bookmark(sort, last.score(), last.serial(), last.began(), misspelt, last.snapshot()));
            return new Page<>(cards.of(ids.items(), caller), ids.next());
        } catch (DataIntegrityViolationException malformedSnapshot) {
            throw Paging.foreignCursor();
        }
    }
}
