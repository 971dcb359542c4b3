package proofplay.service.browsing;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.SitemapEntry;
import proofplay.api.wire.TagCount;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.testing.Calls;

/** The next level, a game's tags, small pictures and the sitemap. */
class DiscoveryTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();

    @Test
    void theNextLevelIsAnUnbeatenOneOfTheNearestDifficulty() throws Exception {
        String played = rated("fiendish", 1);
        String alike = rated("fiendish", 2);
        String own = rated("fiendish", 3);
        String easier = rated("hard", 4);
        ProofplayClient player = site.member();
        site.execute("update level set author_id = (select id from account where username = '%s') where id = '%s'"
                .formatted(player.me().username(), own));

        assertThat(visitor.discovery().next(played, List.of()).orElseThrow().id())
                .isEqualTo(own);
        assertThat(visitor.discovery().next(played, List.of(own)).orElseThrow().id())
                .isEqualTo(alike);
        assertThat(player.discovery().next(played, List.of()).orElseThrow().id())
                .isEqualTo(alike);
        play(player, alike, SOLUTION);
        List<String> others =
                site.column("select id from level where difficulty = 'fiendish' and id <> '" + alike + "'");
        assertThat(player.discovery().next(played, others).orElseThrow().id()).isEqualTo(easier);
        Stream.of(played, alike, easier).forEach(id -> author.authoring().delete(id, true));
        player.authoring().delete(own, true);
    }

    @Test
    void tagsFollowTheGame() {
        publish(author, level("Tagged") + "tags: [wired]");

        assertThat(visitor.discovery().tags("Synapse").items()).isNotEmpty();
        assertThat(visitor.discovery().tags("orbit").items()).map(TagCount::tag).doesNotContain("wired");
        assertThat(visitor.discovery().tags("chess").items()).isEmpty();
    }

    @Test
    void aSmallPictureIsSmallAndGoesWithItsLevel() throws IOException {
        String id = publish(author, level("Pictured"));
        String address = site.url() + "/api/v1/levels/" + id + "/versions/1/small-thumbnail";

        assertThat(ImageIO.read(URI.create(address).toURL()).getWidth()).isEqualTo(400);
        author.authoring().change(id, new LevelSettings(Audience.DRAFT, null, null));
        assertThat(Calls.raw("GET", address, "").statusCode()).isEqualTo(404);
    }

    @Test
    void theSitemapHasWhatIsListedAndNothingElse() {
        ProofplayClient shy = site.member();
        String listed = publish(author, level("Listed"));
        String hidden = publish(shy, level("Hidden"));
        String unlisted = publish(shy, level("Unlisted"), new LevelSettings(Audience.UNLISTED, null, null));
        site.admin().moderation().act(Order.of(Measure.HIDE, new Subject(Subject.Kind.LEVEL, hidden), "Test"));
        String open = collection(listed, true);
        String secret = collection(listed, false);
        String blank = collection(unlisted, true);

        assertThat(visitor.discovery().sitemap().items().stream()
                        .flatMap(part -> visitor.discovery().sitemap(part).items().stream()))
                .map(SitemapEntry::name)
                .contains(listed, author.me().username(), open)
                .doesNotContain(hidden, unlisted, shy.me().username(), secret, blank);
        assertThat(all(cursor -> visitor.collections().shared(cursor)))
                .map(shared -> shared.collection().id())
                .contains(open)
                .doesNotContain(secret, blank);
    }

    private String collection(String level, boolean shared) {
        String id = author.collections()
                .create(new LevelCollection.Edit("Kept " + level, null, shared))
                .id();
        author.collections().hold(id, level, true);
        return id;
    }

    /** A level of a difficulty, rated above all real ones, and the higher the greater its {@code rank}. */
    private String rated(String difficulty, int rank) throws Exception {
        String id = publish(author, level("Ranked"));
        site.execute(
                "update level set players = 100, attempts = 100, clears = %d, rating_count = %d, rating_sum = %d where id = '%s'"
                        .formatted(difficulty.equals("hard") ? 30 : 5, 1000 * rank, 5000 * rank, id));
        return id;
    }
}
