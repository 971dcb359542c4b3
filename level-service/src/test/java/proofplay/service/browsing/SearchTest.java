package proofplay.service.browsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.db.SearchText;
import proofplay.service.TestSite;

class SearchTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final LevelQuery own = LevelQuery.ALL.author(author.me().username());

    @Test
    void searchFindsPartsOfWordsInAnyScriptCaseOrAccent() {
        Map<String, List<String>> searches = Map.of(
                "Éclair 100%_ 光の迷路", List.of("迷路", "迷", "eclair", "éCLAIR", "clai", "%", "_", "ＥＣＬＡＩＲ 100"),
                "빛의 미로", List.of("미로", "빛"),
                "Тёмный ЛАБИРИНТ", List.of("лабиринт", "темн", "лабирнит"),
                "Straße of Constellations", List.of("strasse", "constelations", "cosntellations", "constellasions of"));
        Map<String, String> ids = new HashMap<>();
        searches.keySet().forEach(title -> ids.put(title, publish(author, level(title))));

        searches.forEach((title, queries) -> queries.forEach(
                words -> assertThat(ids(own.search(words))).as(words).containsExactly(ids.get(title))));
        assertThat(ids(own.search("eclair 미로"))).isEmpty();
        assertThat(ids(own.game("chess"))).isEmpty();
        assertThat(ids(own.tag("nowhere").search("eclair"))).isEmpty();
        assertThat(ids(own.search("'; drop table level; --"))).isEmpty();
        assertThat(ids(own.search(ids.get("빛의 미로").toUpperCase(Locale.ROOT)))).containsExactly(ids.get("빛의 미로"));
    }

    @Test
    void quotesAndPunctuationDoNotStandInTheWay() {
        Map<String, List<String>> searches = Map.of(
                "Zig-Zag Run",
                        List.of(
                                "\"Zig-Zag Run\"",
                                "“Zig-Zag Run”",
                                "«zig–zag»",
                                "zigzag",
                                "zig zag",
                                "' zigzag run! '"),
                "Don't go", List.of("dont go", "don’t", "Don`t go?"),
                "S.O.S. (world 1-2)", List.of("sos", "[1-2]", "s.o.s"),
                "Cul de sac", List.of("cul-de-sac"));
        Map<String, String> ids = new HashMap<>();
        searches.keySet().forEach(title -> ids.put(title, publish(author, level(title.replace("'", "''")))));

        searches.forEach((title, queries) -> queries.forEach(
                words -> assertThat(ids(own.search(words))).as(words).containsExactly(ids.get(title))));
        assertThat(ids(own.search("2-1"))).isEmpty();
    }

    @Test
    void aWordIsKeptAsLongAsSomeLevelHasIt() throws Exception {
        ProofplayClient other = site.member();
        String first = publish(author, level("Quokka wombat"));
        publish(other, level("Quokka numbat"));
        String stored = "select word || levels from search_word where word in ('quokka', 'wombat', 'numbat')";
        assertThat(site.column(stored)).containsExactlyInAnyOrder("quokka2", "wombat1", "numbat1");

        author.awaitVerdict(
                author.publishVersion(first, level("Quokka").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);
        other.account().delete(PASSWORD);

        assertThat(site.column(stored)).containsExactly("quokka1");
        assertThat(ids(LevelQuery.ALL.search("quokka"))).containsExactly(first);
    }

    @Test
    void aWordThatOnlyAnUnlistedLevelHasIsStillTakenForATypo() {
        String listed = publish(author, level("Marzipan"));
        publish(author, level("Marzipon"), new LevelSettings(Audience.UNLISTED, null, null));

        assertThat(ids(LevelQuery.ALL.search("marzipon"))).containsExactly(listed);
    }

    /** Rare words are gathered from the index, and common ones are met on a walk through the list. */
    @Test
    void commonAndRareWordsFindTheSameInTheSameOrder() throws Exception {
        together(i -> publish(author, level("Tamarind " + i) + "tags: [sour fruit]"));
        publish(author, level("Plain"));
        site.member().rate(ids(own).get(4), 5);
        List<LevelQuery> queries = Stream.of("new", "top")
                .map(sort -> LevelQuery.ALL.sort(sort).limit(3))
                .flatMap(list -> Stream.of(list.search("marin"), list.search("tamraind"), list.tag("Sour Fruit")))
                .toList();
        Supplier<List<List<String>>> found = () -> queries.stream()
                .map(query -> all(cursor -> visitor.levels(query.cursor(cursor))).stream()
                        .map(LevelSummary::id)
                        .toList())
                .toList();
        List<List<String>> gathered = found.get();

        site.execute("update search_word set levels = levels + 100000 where word in ('tamarind', 'sour fruit')");

        assertThat(found.get()).isEqualTo(gathered).allMatch(ids -> ids.size() == 8);
        assertThat(gathered.getLast().getFirst()).isEqualTo(ids(own).get(4));
    }

    private List<String> ids(LevelQuery query) {
        return visitor.levels(query).items().stream().map(LevelSummary::id).toList();
    }

    /** Migration V11 computes these, and stored rows hold them. To change them, reindex in a new migration. */
    @Test
    void theStoredFormOfAWordStaysAsReleased() {
        assertThat(SearchText.bare("don't") + " " + SearchText.id("dont") + " "
                        + Arrays.hashCode(SearchText.indexKeys("dont")))
                .isEqualTo("dont -4713660760781363678 -1685530488");
    }
}
