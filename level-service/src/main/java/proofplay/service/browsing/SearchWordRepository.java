package proofplay.service.browsing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.db.SearchText;
import proofplay.service.storage.AdvisoryLocks;
import proofplay.service.storage.Rows;

/** The words and tags that levels have, each with a count of those levels. A trigger on {@code level} counts them down. */
@Repository
class SearchWordRepository {
    private static final int MOST_WORDS = 500;

    /** A word in more levels than this is a real one, whoever may see them. */
    private static final int WIDESPREAD = 200;

    /** The offsets keep the planner from hoping for an early match in a scan of the whole table, and keys in a subquery let it plan once. */
    private static final String WORDS = "with words as (select id, levels from (select * from search_word where ";

    private static final String SUMMED = " limit " + MOST_WORDS + " + 1) select array_agg(id) as ids, count(*) <= "
            + MOST_WORDS + " as complete, sum(levels) > " + WIDESPREAD + """
             or exists (select from (select from level where listed and word_ids && array(select id from words) offset 0) l) as known,
                least(1, sum(levels)::float8 / max(total)) as share, max(total) as total
            from words, (select max(serial) as total from level) every_level having count(*) > 0""";

    private final JdbcClient jdbc;
    private final AdvisoryLocks locks;

    SearchWordRepository(JdbcClient jdbc, AdvisoryLocks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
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

    /** Counts one more level for each of these, and returns their ids. */
    List<Long> add(List<String> words, List<String> tags) {
        List<Map<String, Object>> entries = Stream.concat(
                        words.stream().map(word -> entry(SearchText.id(word), word, SearchText.indexKeys(word))),
                        tags.stream().map(tag -> entry(SearchText.tagId(tag), tag)))
                .toList();
        locks.lock("search words");
        return jdbc.sql("""
            insert into search_word select distinct on (id) *, 1 from json_to_recordset(?::json) as (id bigint, word text, keys int[])
            on conflict (id) do update set levels = search_word.levels + 1 returning id""")
                .param(Json.write(entries))
                .query((row, index) -> row.getLong(1))
                .list();
    }

    Words containing(String part) {
        int[] keys = SearchText.partKeys(part);
        return keys.length == 0
                ? Words.ANY
                : lookUp(
                        WORDS + "keys @> (select ?::int[]) offset 0) w where strpos(word, ?) > 0" + SUMMED, keys, part);
    }

    /** Those one typo away, the commonest first. */
    Words resembling(String word) {
        return lookUp(WORDS + "keys && (select ?::int[]) offset 0) w order by levels desc, id" + SUMMED, (Object)
                SearchText.typoKeys(word));
    }

    Words tag(String tag) {
        return lookUp(WORDS + "id = ? offset 0) w" + SUMMED, SearchText.tagId(tag));
    }

    private Words lookUp(String sql, Object... values) {
        return jdbc.sql(sql)
                .params(values)
                .query(Rows.of(Words.class))
                .optional()
                .orElse(Words.NONE);
    }

    private static Map<String, Object> entry(long id, String word, int... keys) {
        return Map.of("id", id, "word", word, "keys", keys);
    }
}
