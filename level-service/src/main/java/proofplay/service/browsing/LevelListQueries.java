package proofplay.service.browsing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.LevelIds;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.Sort;
import proofplay.api.wire.TagCount;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.settings.OfferedGames;
import proofplay.service.storage.Rows;

/**
 * Finds the pages of lists. Every page of one list is ordered by the scores that its first page saw, so none is repeated or skipped while scores change.
 *
 * <p>A later page takes a level's present score if the transaction that wrote it was visible to the first page, and otherwise the past score that was.
 * What was written over a minute before counts as visible without asking, which holds after a restore into another database,
 * where transaction numbers mean nothing.
 *
 * <p>Each value stands in a subquery, since PostgreSQL plans a query once if it cannot see the values. Seeing them misleads it, too: it takes a cursor
 * within a long tie for the end of the list.
 */
@Repository
class LevelListQueries {
    private static final String FIRST =
            "select *, pg_current_snapshot()::text as snapshot, extract(epoch from now())::bigint as began from (";
    private static final String LATER =
            "select *, (select :snapshot::pg_snapshot)::text as snapshot, (select :began) as began from (";
    private static final String AFTER =
            " and (l.score, l.serial) < ((select :score::bigint), (select :serial::bigint))";
    private static final String UNCHANGED =
            " and (l.ranked_at < (select :settled::timestamptz) or pg_visible_in_snapshot(l.ranked_by, (select :snapshot::pg_snapshot)))";

    /** Only a past score that is within the page can change it, which saves looking most of them up. */
    private static final String PAST = """
            ) select * from present
            union all
            select p.score, p.serial from past p
            where (p.score, p.serial) < ((select :score::bigint), (select :serial::bigint))
                and (p.score < (select min(score) from present having count(*) = (select :rows::int))) is not true
                and p.replaced_by between pg_snapshot_xmin((select :snapshot::pg_snapshot)) and (select pg_snapshot_xmax(pg_current_snapshot()))
                and (p.ranked_at < (select :settled::timestamptz) or pg_visible_in_snapshot(p.ranked_by, (select :snapshot::pg_snapshot)))
                and p.replaced_at >= (select :settled::timestamptz) and not pg_visible_in_snapshot(p.replaced_by, (select :snapshot::pg_snapshot))
            """;

    private final JdbcClient jdbc;
    private final OfferedGames offered;
    private final InstalledGames games;

    LevelListQueries(JdbcClient jdbc, OfferedGames offered, InstalledGames games) {
        this.jdbc = jdbc;
        this.offered = offered;
        this.games = games;
    }

    /** A level's place in a list, and the moment at which that list began. */
    record Place(long score, long serial, String snapshot, long began) {}

    /** {@code after} is null for the first page. */
    List<Place> page(
            Filters filters, Search.Plan search, AccountId caller, Sort sort, @Nullable ListCursor after, int rows) {
        Conditions where = conditions(filters, search, caller);
        // An order that no index has keeps the planner from walking one.
        String order = (search.gather() ? " order by l.score + 0 desc" : " order by l.score desc")
                + ", l.serial desc limit " + rows;
        String present = "select l.score, l.serial from ranked l where " + where.sql();
        if (after == null) {
            return jdbc.sql(scores(sort) + FIRST + present + order + ") places")
                    .params(where.values())
                    .query(Rows.of(Place.class))
                    .list();
        }
        // A level's date never changes.
        String places = sort == Sort.NEW
                ? present + AFTER + order
                : "with present as (" + present + AFTER + UNCHANGED + order + PAST + "and (select " + where.sql()
                        + " from level l where l.serial = p.serial) order by score desc, serial desc limit " + rows;
        try {
            return jdbc.sql(scores(sort) + LATER + places + ") places")
                    .params(where.values())
                    .param("score", after.score())
                    .param("serial", after.serial())
                    .param("snapshot", after.snapshot())
                    .param("began", after.began())
                    .param("settled", Instant.ofEpochSecond(after.began() - 60).atOffset(ZoneOffset.UTC))
                    .param("rows", rows)
                    .query(Rows.of(Place.class))
                    .list();
        } catch (DataIntegrityViolationException malformedSnapshot) {
            throw Paging.foreignCursor();
        }
    }

    boolean isListed(LevelId id) {
        return jdbc.sql("select exists (select from level where id = ? and listed)")
                .param(id)
                .query(Boolean.class)
                .single();
    }

    /** The serials of an author's levels in any state, newest first. */
    List<Long> by(AccountId author, long before, int rows) {
        return jdbc.sql("select serial from level where author_id = ? and serial < ? order by serial desc limit ?")
                .params(author, before, rows)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    /** Among the newest levels of a game, or of all if that is empty. */
    List<TagCount> commonTags(String game) {
        return jdbc.sql("""
            select tag, count(*) as levels
            from (select tags from level where listed and (select :game) in ('', game) and game <> all(:withheld::text[]) order by new_score desc, serial desc limit 1000) newest, unnest(tags) tag
            group by tag order by levels desc, tag limit 24""")
                .param("game", game)
                .param("withheld", offered.withheld().toArray(String[]::new))
                .query(Rows.of(TagCount.class))
                .list();
    }

    /** Gives an order's score one name, in the levels' present rows and in their past ones. */
    private static String scores(Sort sort) {
        return switch (sort) {
            case NEW -> "with ranked as (select new_score as score, * from level) ";
            case TOP -> """
            with ranked as (select top_score as score, * from level),
            past as (select top_score as score, * from past_rank)
            """;
            case TRENDING -> """
            with ranked as (select trending_score as score, * from level),
            past as (select trending_score as score, * from past_rank)
            """;
            case PLAYED -> """
            with ranked as (select played_score as score, * from level),
            past as (select played_score as score, * from past_rank)
            """;
            case HARDEST -> """
            with ranked as (select hardest_score as score, * from level),
            past as (select hardest_score as score, * from past_rank)
            """;
            case NEEDS_PLAYERS -> """
            with ranked as (select needs_players_score as score, * from level),
            past as (select needs_players_score as score, * from past_rank)
            """;
        };
    }

    private Conditions conditions(Filters filters, Search.Plan search, AccountId caller) {
        Conditions where = new Conditions();
        String game = Filters.tidy(filters.game());
        // The database would look through every level for a game that does not exist.
        where.addIfSet(games.registry().find(game).isPresent() ? "l.game = (select ?)" : "false", game);
        where.addIfSet(
                "l.author_id = (select id from account where lower(username) = (select ?))",
                Filters.tidy(filters.author()));
        offered.withheld().forEach(withheld -> where.add("l.game <> (select ?)", withheld));
        Difficulty difficulty = Input.word("difficulty", Difficulty.class, filters.difficulty());
        where.addIfSet("l.difficulty = (select ?)", difficulty == null ? "" : difficulty.word());
        String source = Filters.tidy(filters.remixOf());
        where.addIfSet(
                "l.remix_of = (select ?)",
                source.isEmpty() ? "" : LevelIds.parse(source).orElse(source));
        if (Boolean.TRUE.equals(filters.unbeaten())) {
            where.add(
                    "not exists (select from play where level_id = l.id and account_id = (select ?) and cleared_at is not null)",
                    caller);
        }
        if (Boolean.TRUE.equals(filters.followed())) {
            where.add("l.author_id in (select author_id from follow where follower_id = (select ?))", caller);
        }
        if (Boolean.TRUE.equals(filters.picked())) {
            where.add("l.picked");
        }
        search.terms().forEach(term -> addTerm(where, term, search.gather()));
        return where;
    }

    /** No index serves "is true", so the list is walked in its order unless the matches are to be gathered. */
    private static void addTerm(Conditions where, Search.Term term, boolean gather) {
        UnaryOperator<String> test = clause -> gather ? clause : "(" + clause + ") is true";
        switch (term) {
            case Search.Term.Id(LevelId id) -> where.add("l.id = (select ?)", id);
            case Search.Term.Tag(String tag) -> where.add(test.apply("l.tags @> array[(select ?::text)]"), tag);
            case Search.Term.Part(String text) -> where.add(test.apply("strpos(l.words, (select ?)) > 0"), text);
            case Search.Term.AnyOf(List<Long> words) ->
                where.add(test.apply("l.word_ids && (select ?::bigint[])"), words.toArray(Long[]::new));
        }
    }

    /** Fixed clauses about {@code level l}, and the values for their question marks. */
    private record Conditions(List<String> clauses, Map<String, Object> values) {
        Conditions() {
            this(new ArrayList<>(List.of("l.listed")), new HashMap<>());
        }

        void add(String clause) {
            clauses.add(clause);
        }

        void add(String clause, Object value) {
            String name = "value" + values.size();
            values.put(name, value);
            add(clause.replace("?", ":" + name));
        }

        void addIfSet(String clause, String value) {
            if (!value.isEmpty()) {
                add(clause, value);
            }
        }

        String sql() {
            return String.join(" and ", clauses);
        }
    }
}
