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
import proofplay.rules.LevelInfo;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Listing;

/** Indexes levels' words, and turns a query into a condition on {@code level l}. */
@Component
class Search {
    private static final int MOST_WORDS = 12;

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
                bits.append(
                                " + case when exists (select from level_search s join level l on l.id = s.level_id where l.listed and ")
                        .append(contains(words, i, values))
                        .append(") then 0 else ")
                        .append(1 << i)
                        .append(" end");
            }
        }
        return values.isEmpty() ? 0 : (int) sql.number(bits.toString(), values);
    }

    /** Every word must be found, or the query be the level's id. The condition's values are added to {@code values}. */
    static String condition(List<String> words, int misspelt, Map<String, Object> values) {
        List<String> all = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            if ((misspelt & (1 << i)) == 0) {
                all.add(contains(words, i, values));
            } else {
                values.put("keys" + i, SearchText.typoKeys(words.get(i)));
                all.add("s.keys && :keys" + i + "::text[]");
            }
        }
        Optional<String> id = LevelIds.parse(String.join("", words));
        id.ifPresent(typed -> values.put("typed", typed));
        return "l.id in (select level_id from level_search s where " + String.join(" and ", all)
                + (id.isPresent() ? " or level_id = :typed)" : ")");
    }

    private static String contains(List<String> words, int i, Map<String, Object> values) {
        values.put("word" + i, words.get(i));
        values.put("keys" + i, SearchText.partKeys(words.get(i)));
        return "s.keys @> :keys" + i + "::text[] and strpos(s.words, :word" + i + ") > 0";
    }
}
