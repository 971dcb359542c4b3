package proofplay.service.browsing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.db.SearchText;
import proofplay.rules.LevelInfo;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Listing;

/** The words and tags that levels have: it indexes them, and finds those that a typed word stands for. */
@Component
class Vocabulary {
    private static final int MOST_WORDS = 500;

    /** A word in more levels than this is a real one, whoever may see them. */
    private static final int WIDESPREAD = 200;

    /** The offsets keep the planner from hoping for an early match in a scan of the whole table, and keys in a subquery let it plan once. */
    private static final String LOOK_UP = """
    with words as (select id, levels from (select * from search_word where %%s offset 0) w %%s limit %1$d + 1)
    select array_agg(id) as ids, count(*) <= %1$d as complete,
        least(1, sum(levels)::float8 / max(total)) as share, max(total) as total,
        sum(levels) > %2$d or exists (
            select from (select from level where listed and word_ids && array(select id from words) offset 0) l) as known
    from words, (select max(serial) as total from level) every_level having count(*) > 0""".formatted(MOST_WORDS, WIDESPREAD);

    private final Sql sql;
    private final Accounts accounts;

    Vocabulary(Sql sql, Accounts accounts) {
        this.sql = sql;
        this.accounts = accounts;
    }

    /**
     * The words that a typed word stands for.
     *
     * @param complete false if there are too many to list
     * @param share about what part of all levels have one of them
     * @param total about how many levels there are
     * @param known whether a listed level has one
     */
    record Words(List<Long> ids, boolean complete, double share, long total, boolean known) {
        private static final Words ANY = new Words(List.of(), false, 1, 0, true);
        private static final Words NONE = new Words(List.of(), true, 0, 0, false);
    }

    @EventListener
    void index(Listing.Published event) {
        LevelInfo info = event.content().info();
        String author = accounts.byId(event.before().authorId()).username();
        List<String> words = SearchText.words(
                String.join(" ", info.title(), String.join(" ", info.tags()), author, info.description()));
        List<Map<String, Object>> entries = Stream.concat(
                        words.stream().map(word -> entry(SearchText.id(word), word, SearchText.indexKeys(word))),
                        info.tags().stream().map(tag -> entry(SearchText.tagId(tag), tag)))
                .toList();
        sql.lock("search words");
        sql.update(
                """
    with counted as (
        insert into search_word select distinct on (id) *, 1 from json_to_recordset(?::json) as (id bigint, word text, keys int[])
        on conflict (id) do update set levels = search_word.levels + 1 returning id)
    update level set words = ?, word_ids = array(select id from counted) where id = ?""",
                Json.write(entries),
                String.join(" ", words),
                event.before().id());
    }

    Words containing(String part) {
        int[] keys = SearchText.partKeys(part);
        return keys.length == 0
                ? Words.ANY
                : lookUp(
                        "keys @> (select :keys::int[])",
                        "where strpos(word, :part) > 0",
                        Map.of("keys", keys, "part", part));
    }

    /** Those one typo away, the commonest first. */
    Words resembling(String word) {
        return lookUp(
                "keys && (select :keys::int[])", "order by levels desc, id", Map.of("keys", SearchText.typoKeys(word)));
    }

    Words tag(String tag) {
        return lookUp("id = :id", "", Map.of("id", SearchText.tagId(tag)));
    }

    private static Map<String, Object> entry(long id, String word, int... keys) {
        return Map.of("id", id, "word", word, "keys", keys);
    }

    private Words lookUp(String indexed, String rest, Map<String, Object> values) {
        return sql.first(Words.class, LOOK_UP.formatted(indexed, rest), values).orElse(Words.NONE);
    }
}
