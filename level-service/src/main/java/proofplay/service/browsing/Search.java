package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.LevelIds;
import proofplay.db.SearchText;
import proofplay.rules.LevelInfo;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Listing;

/** Indexes levels' words, and turns a query into a condition on {@code level l}. */
@Component
class Search {
    private static final int MOST_WORDS = 12;
    private static final int SAMPLE = 2000;
    /** With so many matches in the sample, walking the list in its order fills a page sooner than gathering every match from the index. */
    private static final int COMMON = 6;

    private final Sql sql;

    Search(Sql sql) {
        this.sql = sql;
    }

    @EventListener
    void index(Listing.Published event) {
        LevelInfo info = event.content().info();
        String author = sql.value(
                        String.class,
                        "select username from account where id = ?",
                        event.before().authorId())
                .orElseThrow();
        List<String> words = SearchText.words(
                String.join(" ", info.title(), String.join(" ", info.tags()), author, info.description()));
        sql.update(
                "insert into level_search values (?, ?, ?) on conflict (level_id) do update set words = excluded.words, keys = excluded.keys",
                event.before().id(),
                String.join(" ", words),
                SearchText.indexKeys(words));
    }

    static List<String> words(String query) {
        List<String> words = SearchText.words(Given.text("search", query, 200));
        if (words.size() > MOST_WORDS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A search has at most " + MOST_WORDS + " words.");
        }
        return words;
    }

    /** A bit for each word that no listed level contains, and that is therefore taken for a typo. */
    int misspelt(List<String> words) {
        Map<String, Object> values = new HashMap<>();
        StringBuilder bits = new StringBuilder("select 0");
        for (int i = 0; i < words.size(); i++) {
            if (SearchText.typoKeys(words.get(i)).length > 0) {
                String listed = " and (select listed from level where id = s.level_id))";
                // The offset keeps the planner from hoping for an early match in a scan of every level.
                bits.append(
                        " + case when exists (select from %s s where %s%s or exists (select from (select * from level_search s where %s offset 0) s where %2$s%3$s then 0 else %d end"
                                .formatted(
                                        sample(),
                                        contains(words, i, values),
                                        listed,
                                        keyed(words, i, false, values),
                                        1 << i));
            }
        }
        return values.isEmpty() ? 0 : (int) sql.number(bits.toString(), values);
    }

    /** Every word must be found, or the query be the level's id. The condition's values are added to {@code values}. */
    String condition(List<String> words, int misspelt, Map<String, Object> values) {
        Optional<String> id = LevelIds.parse(String.join("", words))
                .filter(typed -> sql.exists("select from level where id = ? and listed", typed));
        if (id.isPresent()) {
            values.put("typed", id.get());
            return "l.id = :typed";
        }
        List<String> exact = new ArrayList<>();
        List<String> indexed = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            boolean typo = (misspelt & (1 << i)) != 0;
            indexed.add(keyed(words, i, typo, values));
            exact.add(typo ? indexed.getLast() : contains(words, i, values));
        }
        String matches = String.join(" and ", exact);
        if (sql.number(
                        "select count(*) from (select from " + sample() + " s where " + matches + " limit " + COMMON
                                + ") few",
                        values)
                == COMMON) {
            return "(select " + matches + " from level_search s where level_id = l.id)";
        }
        return "l.id in (select level_id from level_search s where " + String.join(" and ", indexed) + " and " + matches
                + " offset 0)";
    }

    private static String sample() {
        return "(select * from level_search limit " + SAMPLE + ")";
    }

    private static String contains(List<String> words, int i, Map<String, Object> values) {
        values.put("word" + i, words.get(i));
        return "strpos(s.words, :word" + i + ") > 0";
    }

    private static String keyed(List<String> words, int i, boolean typo, Map<String, Object> values) {
        values.put("keys" + i, typo ? SearchText.typoKeys(words.get(i)) : SearchText.partKeys(words.get(i)));
        return "s.keys " + (typo ? "&&" : "@>") + " :keys" + i + "::int[]";
    }
}
