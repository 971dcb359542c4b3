package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.db.SearchText;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;

/** Decides how to look for a query and a tag: every word must be found, or the query be a level's id. */
@Component
class Search {
    private static final int MOST_WORDS = 12;

    /** Walking a list in its order finds a page of matches within so many levels, divided by their share. Gathering reads every match instead. */
    private static final int PAGE = 25;

    private final SearchWordRepository vocabulary;
    private final LevelListQueries lists;

    Search(SearchWordRepository vocabulary, LevelListQueries lists) {
        this.vocabulary = vocabulary;
        this.lists = lists;
    }

    /** One thing that a level must have. */
    sealed interface Term {
        record Id(LevelId id) implements Term {}

        record Tag(String tag) implements Term {}
        /** Text within one of its words. */
        record Part(String text) implements Term {}
        /** One of these rows of {@code search_word}. */
        record AnyOf(List<Long> words) implements Term {}
    }

    /**
     * What a search asks of a level.
     *
     * @param misspelt a bit for each word that was taken for a typo
     * @param gather whether to gather the matches and sort them, which suits rare words. The planner cannot tell, as it lacks the words' counts
     */
    record Plan(List<Term> terms, int misspelt, boolean gather) {}

    /** A term, and the words that pass it. */
    private record Counted(Term term, SearchWordRepository.Words words) {
        /** A complete set of words says as much as its term, and the index can find it. */
        Term indexed() {
            return words.complete() ? new Term.AnyOf(words.ids()) : term;
        }
    }

    /** A later page takes the same words for typos as the first did. */
    Plan plan(Filters filters, @Nullable ListCursor after) {
        List<String> typed = SearchText.words(Input.text(mark("search"), filters.q(), 200));
        if (typed.size() > MOST_WORDS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A search has at most {0} words.", MOST_WORDS);
        }
        List<String> words =
                SearchText.soughtWords(typed).stream().limit(MOST_WORDS).toList();
        String tag = Filters.tidy(filters.tag());
        Optional<LevelId> id =
                LevelId.parse(SearchText.bare(String.join("", typed))).filter(lists::isListed);
        if (id.isPresent()) {
            Term exact = new Term.Id(id.get());
            return new Plan(tag.isEmpty() ? List.of(exact) : List.of(exact, new Term.Tag(tag)), 0, true);
        }
        List<Counted> terms = new ArrayList<>();
        if (!tag.isEmpty()) {
            terms.add(new Counted(new Term.Tag(tag), vocabulary.tag(tag)));
        }
        int misspelt = 0;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            SearchWordRepository.Words found = vocabulary.containing(word);
            boolean unknown = after == null ? !found.known() : (after.misspelt() >> i & 1) == 1;
            if (unknown && SearchText.typoKeys(word).length > 0) {
                misspelt |= 1 << i;
                SearchWordRepository.Words meant = vocabulary.resembling(word);
                terms.add(new Counted(new Term.AnyOf(meant.ids()), meant));
            } else {
                terms.add(new Counted(new Term.Part(word), found));
            }
        }
        boolean rare = areRare(terms.stream()
                .map(Counted::words)
                .filter(SearchWordRepository.Words::complete)
                .toList());
        return new Plan(
                terms.stream().map(each -> rare ? each.indexed() : each.term()).toList(), misspelt, rare);
    }

    private static boolean areRare(List<SearchWordRepository.Words> all) {
        double share =
                all.stream().mapToDouble(SearchWordRepository.Words::share).reduce(1, (one, other) -> one * other);
        return !all.isEmpty() && share * share * all.getFirst().total() <= PAGE;
    }
}
