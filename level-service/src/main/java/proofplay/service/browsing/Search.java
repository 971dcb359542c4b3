package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.LevelIds;
import proofplay.db.SearchText;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Turns a query and a tag into a condition on {@code level l}: every word must be found, or the query be the level's id. */
@Component
class Search {
    private static final int MOST_WORDS = 12;

    /** Walking a list in its order finds a page of matches within so many levels, divided by their share. Gathering reads every match instead. */
    private static final int PAGE = 25;

    private final Sql sql;
    private final Vocabulary vocabulary;

    Search(Sql sql, Vocabulary vocabulary) {
        this.sql = sql;
        this.vocabulary = vocabulary;
    }

    /**
     * What a search asks of a level.
     *
     * @param misspelt a bit for each word that was taken for a typo
     * @param rare whether to gather the matches and sort them. The planner cannot tell, as it lacks the words' counts
     */
    record Condition(String sql, int misspelt, boolean rare) {}

    /** One word or tag: a test with a value for its question mark, and the words that pass it. */
    private record Term(String test, Object value, Vocabulary.Words words) {
        static Term anyOf(Vocabulary.Words words) {
            return new Term("l.word_ids && ?::bigint[]", words.ids().toArray(Long[]::new), words);
        }
    }

    /** The condition's values are added to {@code values}. A later page takes the same words for typos as the first did. */
    Condition condition(Filters filters, @Nullable Bookmark mark, Map<String, Object> values) {
        List<String> words = SearchText.words(Given.text("search", filters.q(), 200));
        if (words.size() > MOST_WORDS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A search has at most " + MOST_WORDS + " words.");
        }
        List<Term> terms = new ArrayList<>();
        String tag = Filters.tidy(filters.tag());
        if (!tag.isEmpty()) {
            terms.add(new Term("l.tags @> array[?::text]", tag, vocabulary.tag(tag)));
        }
        Optional<String> id = LevelIds.parse(String.join("", words))
                .filter(typed -> sql.exists("select from level where id = ? and listed", typed));
        if (id.isPresent()) {
            values.put("typed", id.get());
            return new Condition("l.id = :typed and " + tests(terms, values), 0, true);
        }
        int misspelt = 0;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Vocabulary.Words found = vocabulary.containing(word);
            boolean unknown = mark == null ? !found.known() : (mark.misspelt() >> i & 1) == 1;
            if (unknown && SearchText.typoKeys(word).length > 0) {
                misspelt |= 1 << i;
                terms.add(Term.anyOf(vocabulary.resembling(word)));
            } else {
                terms.add(new Term("strpos(l.words, ?) > 0", word, found));
            }
        }
        List<Vocabulary.Words> counted = terms.stream()
                .map(Term::words)
                .filter(Vocabulary.Words::complete)
                .toList();
        if (!areRare(counted)) {
            // No index serves "is true".
            return new Condition("(" + tests(terms, values) + ") is true", misspelt, false);
        }
        // A complete set of words says as much as its test, and the index can find it.
        terms.replaceAll(term -> term.words().complete() ? Term.anyOf(term.words()) : term);
        return new Condition(tests(terms, values), misspelt, true);
    }

    private static boolean areRare(List<Vocabulary.Words> all) {
        double share = all.stream().mapToDouble(Vocabulary.Words::share).reduce(1, (one, other) -> one * other);
        return !all.isEmpty() && share * share * all.getFirst().total() <= PAGE;
    }

    private static String tests(List<Term> terms, Map<String, Object> values) {
        StringBuilder all = new StringBuilder("true");
        for (int i = 0; i < terms.size(); i++) {
            values.put("term" + i, terms.get(i).value());
            all.append(" and ").append(terms.get(i).test().replace("?", ":term" + i));
        }
        return all.toString();
    }
}
