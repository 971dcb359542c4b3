package proofplay.service.browsing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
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
 * What was written over a minute before counts as visible without asking, which holds after a restore into another database,
 * where transaction numbers mean nothing.
 */
@Component
class Catalogue {
    private static final String PRESENT =
            "select l.%1$s as score, l.serial from level l where %2$s %4$s order by l.%1$s %5$s desc, l.serial desc limit %3$d";

    private static final String FIRST =
            "select *, pg_current_snapshot()::text as snapshot, extract(epoch from now())::bigint as began from ("
                    + PRESENT + ") present";

    private static final String LATER =
            "select *, :snapshot::pg_snapshot::text as snapshot, :began as began from (%s) places";

    /** Only a past score that is within the page can change it, which saves looking most of them up. */
    private static final String PRESENT_OR_PAST = "with present as (" + PRESENT + """
    ) select * from present
    union all
        select p.%1$s, p.serial from past_rank p
        where (p.%1$s, p.serial) < (:score::bigint, :serial::bigint)
            and (p.%1$s < (select min(score) from present having count(*) = %3$d)) is not true
            and p.replaced_by between pg_snapshot_xmin(:snapshot::pg_snapshot) and (select pg_snapshot_xmax(pg_current_snapshot()))
            and (p.ranked_at < :settled::timestamptz or pg_visible_in_snapshot(p.ranked_by, :snapshot::pg_snapshot))
            and p.replaced_at >= :settled::timestamptz and not pg_visible_in_snapshot(p.replaced_by, :snapshot::pg_snapshot)
            and (select %2$s from level l where l.serial = p.serial)
    order by score desc, serial desc limit %3$d""";

    private static final String UNCHANGED =
            " and (l.ranked_at < :settled::timestamptz or pg_visible_in_snapshot(l.ranked_by, :snapshot::pg_snapshot))";

    private static final Pattern PARAMETER = Pattern.compile("(?<!:):\\w+(::\\w+(\\[])?)?");

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Turnstile lists;

    /** Apart, since a search can have to read every level. */
    private final Turnstile searches;

    private final Sql sql;
    private final Search search;
    private final Cards cards;
    private final Clock clock;

    Catalogue(
            Sql sql,
            Search search,
            Cards cards,
            Clock clock,
            @Value("${spring.datasource.hikari.maximum-pool-size}") int connections) {
        // A quarter of the connections stay free for everything else.
        int places = Math.max(1, connections * 3 / 8);
        lists = new Turnstile(places, PATIENCE);
        searches = new Turnstile(places, PATIENCE);
        this.sql = sql;
        this.search = search;
        this.cards = cards;
        this.clock = clock;
    }

    private record Place(long score, long serial, String snapshot, long began) {}

    Page<LevelSummary> list(Filters filters, Sort sort, Paging paging, @Nullable Account caller) {
        Turnstile turnstile = StringUtils.hasText(filters.q()) ? searches : lists;
        return turnstile.pass(() -> page(filters, sort, paging, caller));
    }

    private Page<LevelSummary> page(Filters filters, Sort sort, Paging paging, @Nullable Account caller) {
        String cursor = Objects.toString(paging.cursor(), "");
        Bookmark mark = cursor.isEmpty() ? null : Bookmark.parse(cursor, sort, clock.instant());
        Map<String, Object> values = new HashMap<>();
        List<String> conditions = filters.conditions(caller, values);
        Search.Condition words = search.condition(filters, mark, values);
        conditions.add(words.sql());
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
        String query = query(sort, mark == null, String.join(" and ", conditions), paging.rows(), words.rare());
        try {
            Page<Long> serials = paging.page(
                    sql.list(Place.class, withHiddenValues(query), values),
                    Place::serial,
                    last -> new Bookmark(
                            sort, last.score(), last.serial(), last.began(), words.misspelt(), last.snapshot()));
            return new Page<>(cards.of(serials.items(), caller), serials.next());
        } catch (DataIntegrityViolationException malformedSnapshot) {
            throw Paging.foreignCursor();
        }
    }

    /**
     * PostgreSQL plans a query once if it cannot see the values. Seeing them misleads it, too: it takes a cursor within a long tie for the end of
     * the list.
     */
    private static String withHiddenValues(String query) {
        return PARAMETER.matcher(query).replaceAll("(select $0)");
    }

    private static String query(Sort sort, boolean first, String conditions, int rows, boolean gather) {
        // An order that no index has keeps the planner from walking one.
        String unindexed = gather ? "+ 0" : "";
        String score = sort.word().replace('-', '_') + "_score";
        if (first) {
            return FIRST.formatted(score, conditions, rows, "", unindexed);
        }
        String after = "and (l." + score + ", l.serial) < (:score::bigint, :serial::bigint)";
        // A level's date never changes.
        return LATER.formatted(
                sort == Sort.NEW
                        ? PRESENT.formatted(score, conditions, rows, after, unindexed)
                        : PRESENT_OR_PAST.formatted(score, conditions, rows, after + UNCHANGED, unindexed));
    }
}
