package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.PlayStats;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Sort;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

class DiscoveryTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient visitor = platform.visitor();
    private final ProofplayClient author = platform.member();
    private final LevelQuery own = LevelQuery.ALL.author(author.me().username());

    DiscoveryTest() throws IOException {}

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
    void aWordIsKeptAsLongAsSomeLevelHasIt() throws Exception {
        ProofplayClient other = platform.member();
        String first = publish(author, level("Quokka wombat"));
        publish(other, level("Quokka numbat"));
        String stored = "select word || levels from search_word where word in ('quokka', 'wombat', 'numbat')";
        assertThat(platform.column(stored)).containsExactlyInAnyOrder("quokka2", "wombat1", "numbat1");

        author.awaitVerdict(
                author.publishVersion(first, level("Quokka").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);
        other.account().delete(Samples.PASSWORD);

        assertThat(platform.column(stored)).containsExactly("quokka1");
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
        platform.member().rate(ids(own).get(4), 5);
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

        platform.execute("update search_word set levels = levels + 100000 where word in ('tamarind', 'sour fruit')");

        assertThat(found.get()).isEqualTo(gathered).allMatch(ids -> ids.size() == 8);
        assertThat(gathered.getLast().getFirst()).isEqualTo(ids(own).get(4));
    }

    @Test
    void pagesNeitherRepeatNorSkipWhileRatingsPlaysAndUploadsGoOn() {
        List<String> ids = IntStream.range(0, 7)
                .mapToObj(i -> publish(author, level("Shifting " + i)))
                .toList();
        Random random = new Random(3);
        for (Sort sort : Sort.values()) {
            List<String> before = ids(own.sort(sort.word()).limit(100));
            List<String> paged = all(cursor -> {
                        Page<LevelSummary> page =
                                visitor.levels(own.sort(sort.word()).limit(3).cursor(cursor));
                        ProofplayClient meddler = platform.member();
                        for (String id : ids) {
                            if (random.nextBoolean()) {
                                meddler.rate(id, 1 + random.nextInt(5));
                                meddler.recordAttempt(id);
                            }
                        }
                        return page;
                    })
                    .stream()
                    .map(LevelSummary::id)
                    .toList();

            assertThat(paged).as(sort.word()).isEqualTo(before);
            assertThat(ids(own.sort(sort.word()).limit(100)).equals(before))
                    .as(sort.word())
                    .isEqualTo(sort == Sort.NEW);
        }
        Page<LevelSummary> first = visitor.levels(own.limit(4));
        publish(author, level("Latecomer"));
        assertThat(ids(own.cursor(first.next()))).containsExactly(ids.get(2), ids.get(1), ids.get(0));
        assertThat(status(() -> visitor.levels(own.sort("top").cursor(first.next()))))
                .isEqualTo(400);
        assertThat(status(() -> visitor.levels(own.cursor(first.next().replaceFirst("\\d+_\\d+_.*", "9_1_")))))
                .isEqualTo(400);
    }

    @Test
    void oneEarlyDownvoteDoesNotBuryALevelAndOneUpvoteDoesNotCrownIt() {
        String unlucky = publish(author, level("Unlucky"));
        String poor = publish(author, level("Poor"));
        String lucky = publish(author, level("Lucky"));
        String good = publish(author, level("Good"));
        platform.member().rate(unlucky, 1);
        platform.member().rate(lucky, 5);
        together(i -> {
            ProofplayClient rater = platform.member();
            rater.rate(poor, 2);
            rater.rate(good, 1);
            return rater.rate(good, 4 + i % 2);
        });

        assertThat(ids(own.sort("top"))).containsExactly(good, lucky, unlucky, poor);
        assertThat(visitor.level(good).rating())
                .isEqualTo(new RatingSummary(8, 4.5, 3.923076, List.of(0L, 0L, 0L, 4L, 4L)));
    }

    @Test
    void anAuthorCannotBoostTheirOwnLevel() {
        String boosted = publish(author, level("Boosted"));
        String played = publish(author, level("Played"));
        String fresh = publish(author, level("Fresh"));
        author.recordAttempt(boosted);
        play(author, boosted, SOLUTION);
        author.awaitVerdict(
                author.publishVersion(boosted, level("Bumped").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""),
                PATIENCE);
        play(platform.member(), played, SOLUTION);

        assertThat(ids(own)).containsExactly(fresh, played, boosted);
        assertThat(ids(own.sort("trending"))).containsExactly(played, fresh, boosted);
        assertThat(ids(own.sort("played"))).startsWith(played);
        assertThat(ids(own.sort("needs-players"))).containsExactly(fresh, boosted, played);
        assertThat(visitor.level(boosted).plays().players()).isZero();
    }

    @Test
    void countersAreExactAfterConcurrentPlayAndGiveTheDifficulty() {
        String hard = publish(author, level("Hard"));
        String easy = publish(author, level("Easy"));
        List<ProofplayClient> players = together(i -> {
            ProofplayClient player = platform.member();
            together(attempt -> status(() -> player.recordAttempt(hard)));
            if (i < 2) {
                together(twice -> play(player, hard, SOLUTION));
            }
            play(player, easy, SOLUTION);
            player.recordAttempt(easy);
            return player;
        });

        assertThat(visitor.level(hard).plays()).isEqualTo(new PlayStats(8, 64, 2, 0.954546, Difficulty.FIENDISH));
        assertThat(visitor.level(easy).plays()).isEqualTo(new PlayStats(8, 8, 8, 0.1, Difficulty.EASY));
        assertThat(ids(own.sort("hardest"))).containsExactly(hard, easy);
        assertThat(ids(own.difficulty("easy"))).containsExactly(easy);
        assertThat(players.get(7).levels(own.unbeaten()).items())
                .extracting(LevelSummary::id)
                .containsExactly(hard);
        assertThat(author.authoring().dashboard(hard, 2).days())
                .map(day -> day.players() + "/" + day.clears())
                .containsExactlyInAnyOrder("0/0", "8/2");
    }

    @Test
    void theFeedIsWellFormedWhateverTheTitles() throws Exception {
        publish(author, level("<script>&\"]]>"));
        String xml = Calls.raw(
                        "GET",
                        platform.url() + "/api/v1/feed.atom?author="
                                + author.me().username(),
                        "")
                .body();

        var titles = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
                .getElementsByTagName("title");
        assertThat(titles.getLength()).isEqualTo(2);
        assertThat(titles.item(1).getTextContent()).isEqualTo("<script>&\"]]>");
    }

    @Test
    void aPageTakesTheSameQueriesWhateverItsLength() throws IOException {
        String id = publish(author, level("Crowded"));
        together(i -> {
            ProofplayClient player = platform.member();
            author.collections().hold("favourites", publish(author, level("Filler")), true);
            play(player, id, SOLUTION);
            return player.community().comment(id, "Hello");
        });
        String token = platform.token(author.me().username());
        for (String list : List.of(
                "levels?sort=top",
                "levels?q=filler",
                "me/levels?",
                "me/uploads?",
                "me/notifications?",
                "collections/favourites/items?",
                "levels/" + id + "/comments?",
                "levels/" + id + "/versions/1/leaderboard?")) {
            List<Long> counts = new ArrayList<>();
            for (int limit : List.of(1, 8)) {
                long before = platform.queries();
                String page = Calls.raw(
                                "GET",
                                platform.url() + "/api/v1/" + list + "&limit=" + limit,
                                "",
                                "Authorization",
                                "Bearer " + token)
                        .body();
                assertThat(Json.MAPPER.readTree(page).get("items")).as(list).hasSize(limit);
                counts.add(platform.queries() - before);
            }
            assertThat(counts.get(1)).as(list).isEqualTo(counts.get(0)).isBetween(2L, 5L);
        }
    }

    private List<String> ids(LevelQuery query) {
        return visitor.levels(query).items().stream().map(LevelSummary::id).toList();
    }
}
