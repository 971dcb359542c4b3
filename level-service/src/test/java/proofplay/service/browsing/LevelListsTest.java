package proofplay.service.browsing;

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
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.PlayStats;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Sort;
import proofplay.service.TestSite;
import proofplay.testing.Calls;

class LevelListsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final LevelQuery own = LevelQuery.ALL.author(author.me().username());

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
                        ProofplayClient meddler = site.member();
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
        site.member().rate(unlucky, 1);
        site.member().rate(lucky, 5);
        together(i -> {
            ProofplayClient rater = site.member();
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
        play(site.member(), played, SOLUTION);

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
            ProofplayClient player = site.member();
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
                        site.url() + "/api/v1/feed.atom?author=" + author.me().username(),
                        "")
                .body();

        var titles = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
                .getElementsByTagName("title");
        assertThat(titles.getLength()).isEqualTo(2);
        assertThat(titles.item(1).getTextContent()).isEqualTo("<script>&\"]]>");
    }

    private List<String> ids(LevelQuery query) {
        return visitor.levels(query).items().stream().map(LevelSummary::id).toList();
    }
}
