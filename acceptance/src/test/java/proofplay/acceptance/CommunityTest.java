package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Draft;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.Standings;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Notice;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.testing.Samples;

class CommunityTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient visitor = platform.visitor();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient fan = platform.member();

    CommunityTest() throws IOException {}

    @Test
    void standingsHoldRankRecordHistoryAndTheFrontier() {
        String id = publish(author, level("Contested"));
        ProofplayClient rival = platform.member();
        RunSummary wasteful = play(fan, id, Samples.moving("lamp", 2));
        RunSummary quick = play(rival, id, Samples.moving("lamp", 1));
        RunSummary still = play(rival, id, SOLUTION);

        Standings standings = fan.standings(id, 1, "ticks");
        assertThat(standings.mine().rank()).isEqualTo(2);
        assertThat(standings.players()).isEqualTo(2);
        assertThat(standings.records()).extracting(LeaderboardEntry::run).containsExactly(quick.id(), wasteful.id());
        assertThat(standings.frontier()).extracting(LeaderboardEntry::run).containsExactly(still.id(), quick.id());
        assertThat(notices(fan)).containsExactly("record-beaten", "record-beaten");
        assertThat(visitor.community().profile(rival.me().username()).records()).isEqualTo(2);
        assertThat(visitor.community().records(fan.me().username(), null).items())
                .extracting(HeldRecord::metric)
                .containsExactly("links");
    }

    @Test
    void aRecordPassesToTheNextRunWhenItsOwnIsStruckOrItsHolderLeaves() {
        String id = publish(author, level("Inherited"));
        ProofplayClient leaver = platform.member();
        String struck = play(platform.member(), id, SOLUTION).id();
        String left = play(leaver, id, SOLUTION).id();
        String last = play(fan, id, SOLUTION).id();
        Consumer<String> standsAlone = run -> {
            Standings standings = visitor.standings(id, 1, "ticks");
            assertThat(List.of(standings.records(), standings.frontier()))
                    .allSatisfy(list ->
                            assertThat(list).extracting(LeaderboardEntry::run).containsExactly(run));
        };

        standsAlone.accept(struck);
        platform.admin().moderation().act(Order.of(Measure.STRIKE, new Subject(Subject.Kind.RUN, struck), "Copied"));
        standsAlone.accept(left);
        leaver.account().delete(Samples.PASSWORD);
        standsAlone.accept(last);
    }

    @Test
    void othersSolutionsOpenOnlyToThoseWhoHaveBeatenTheLevel() {
        String id = publish(author, level("Secret"));
        String run = play(platform.member(), id, SOLUTION).id();
        play(fan, id, SOLUTION.replace("lamp", "ghost"));

        assertThat(status(() -> visitor.runSolution(run))).isEqualTo(403);
        assertThat(status(() -> fan.runSolution(run))).isEqualTo(403);
        assertThat(status(() -> fan.authoring().proof(id, 1))).isEqualTo(403);
        play(fan, id, Samples.moving("lamp", 1));
        assertThat(new String(fan.runSolution(run), UTF_8)).contains("[\"sun\",\"lamp\"]");
    }

    @Test
    void restoringAVersionKeepsCommentsPlaysAndAStaffPick() {
        String id = publish(author, level("Original"));
        play(fan, id, SOLUTION);
        fan.community().comment(id, "Lovely");
        platform.admin().moderation().act(Order.of(Measure.PICK, new Subject(Subject.Kind.LEVEL, id), "Lovely indeed"));
        author.awaitVerdict(
                author.publishVersion(id, level("Regret").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);

        assertThat(status(() -> fan.authoring().restore(id, 1))).isEqualTo(403);
        assertThat(author.awaitVerdict(author.authoring().restore(id, 1), PATIENCE)
                        .version())
                .isEqualTo(3);
        assertThat(visitor.download(id, 3)).isEqualTo(visitor.download(id, 1));
        assertThat(visitor.levels(LevelQuery.ALL.picked()).items())
                .anyMatch(level -> level.id().equals(id)
                        && level.title().equals("Original")
                        && level.plays().clears() == 1);
        assertThat(visitor.community().comments(id, null).items()).hasSize(1);
    }

    @Test
    void thePictureOfChangesOutlinesOnlyWhatChanged() throws IOException {
        String id = publish(author, level("Before"));
        author.awaitVerdict(
                author.publishVersion(
                        id, (level("After") + "walls: [[3, 2]]").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""),
                PATIENCE);

        var picture = javax.imageio.ImageIO.read(
                URI.create(platform.url() + "/api/v1/levels/" + id + "/versions/2/changes?from=1")
                        .toURL());
        List<Integer> outlined = IntStream.range(0, 640 * 400)
                .filter(i -> picture.getRGB(i % 640, i / 640) == 0xffffc857)
                .boxed()
                .toList();
        assertThat(outlined).isNotEmpty().allMatch(i -> i % 640 > 400 && i / 640 > 230);
    }

    @Test
    void aRemixShowsItsLineageAndObeysTheLicence() {
        String closed = publish(author, level("Closed"));
        String open = Samples.publish(author, level("Open"), new LevelSettings(null, Licence.CC_BY_SA, null));

        assertThat(status(() -> Samples.publish(fan, level("Taken"), new LevelSettings(null, null, closed))))
                .isEqualTo(403);
        assertThat(status(() -> Samples.publish(fan, level("Enclosed"), new LevelSettings(null, Licence.CC0, open))))
                .isEqualTo(422);
        String remix = Samples.publish(fan, level("Remixed"), new LevelSettings(null, null, open));
        assertThat(visitor.level(remix).remixOf().title()).isEqualTo("Open");
        assertThat(status(() -> fan.authoring().change(remix, new LevelSettings(null, Licence.CC0, null))))
                .isEqualTo(422);
        assertThat(visitor.levels(LevelQuery.ALL.remixOf(open)).items())
                .extracting(LevelSummary::id)
                .containsExactly(remix);
    }

    @Test
    void followersHearOfALevelOnceAndOnlyWhenItIsListed() {
        fan.community().follow(author.me().username(), true);
        String id = Samples.publish(author, level("Slow reveal"), new LevelSettings(Audience.UNLISTED, null, null));
        assertThat(visitor.level(id).title()).isEqualTo("Slow reveal");
        assertThat(fan.levels(LevelQuery.ALL.followed()).items()).isEmpty();
        assertThat(notices(fan)).isEmpty();

        Stream.of(Audience.PUBLIC, Audience.WITHDRAWN, Audience.PUBLIC)
                .forEach(audience -> author.authoring().change(id, new LevelSettings(audience, null, null)));
        fan.community().comment(id, "First");
        author.community().comment(id, "Thanks");
        author.awaitVerdict(
                author.publishVersion(
                        id, level("Broken").getBytes(UTF_8), "{format: 1, game: synapse}".getBytes(UTF_8), ""),
                PATIENCE);

        assertThat(fan.levels(LevelQuery.ALL.followed()).items())
                .extracting(LevelSummary::id)
                .containsExactly(id);
        assertThat(notices(fan)).containsExactly("new-level");
        assertThat(notices(author)).containsExactly("rejected", "commented", "published");
        author.community()
                .markRead(author.community().notifications(null).items().get(1).id());
        assertThat(author.me().unread()).isEqualTo(1);
    }

    @Test
    void commentsAreMarkdownAndNeverMarkup() {
        String id = publish(author, level("Talked about"));
        Function<String, String> html =
                markdown -> fan.community().comment(id, markdown).html();

        assertThat(html.apply("**Move** ||the *lamp*||"))
                .contains("<strong>Move</strong>", "class=\"spoiler\"", "the <em>lamp</em></em>");
        assertThat(html.apply("<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.org/b.png)"))
                .doesNotContain("<img", "javascript")
                .contains("&lt;img", "href=\"https://example.org/b.png\"");
        assertThat(html.apply(">".repeat(1990) + " deep")).startsWith("<p>&gt;&gt;");
        assertThat(status(() -> fan.community().comment(id, "x".repeat(2001)))).isEqualTo(422);
        assertThat(status(() -> author.community()
                        .deleteComment(fan.community().comment(id, "Mine").id())))
                .isEqualTo(404);
    }

    @Test
    void aCollectionKeepsItsOrderAndMarksTheGapOfARemovedLevel() {
        String list = fan.collections()
                .create(new LevelCollection.Edit("Warm-ups", null, null))
                .id();
        together(i -> status(() -> fan.collections().hold(list, publish(author, level("Step " + i)), true)));
        List<LevelCollection.Item> before =
                visitor.collections().items(list, null).items();
        fan.collections().move(list, before.get(7).id(), 1);
        fan.collections().remove(list, before.get(0).id());
        author.authoring().change(before.get(1).level().id(), new LevelSettings(Audience.WITHDRAWN, null, null));

        List<LevelCollection.Item> after =
                visitor.collections().items(list, null).items();
        assertThat(after).extracting(LevelCollection.Item::position).containsExactly(1, 2, 3, 4, 5, 6, 7);
        assertThat(after.get(0).id()).isEqualTo(before.get(7).id());
        assertThat(after)
                .filteredOn(item -> item.level() == null)
                .extracting(LevelCollection.Item::position)
                .containsExactly(2);
        assertThat(status(() -> author.collections().delete(list))).isEqualTo(403);
        assertThat(status(() -> author.collections()
                        .get(fan.collections().get("play-later").id())))
                .isEqualTo(404);
    }

    @Test
    void aStaleTabCannotOverwriteANewerDraft() {
        Draft first = author.authoring().startDraft("Half", "title: [unclosed", "", null, null);
        author.authoring().saveDraft(first, "More", "title: 盤", "");

        assertThat(status(() -> author.authoring().saveDraft(first, "Stale", "", "")))
                .isEqualTo(409);
        assertThat(author.authoring().draft(first.id()).level()).isEqualTo("title: 盤");
        assertThat(status(() -> fan.authoring().draft(first.id()))).isEqualTo(404);
    }

    private static List<String> notices(ProofplayClient member) {
        return member.community().notifications(null).items().stream()
                .map(Notice::kind)
                .toList();
    }
}
