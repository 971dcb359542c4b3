package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.service.ids.LevelId;
import proofplay.testing.Calls;

class PublishingTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();

    @Test
    void aFailingSolutionIsRejectedInPrivateAndMayBeMended() {
        String level = level("Mend me");
        byte[] nothing = "{format: 1, game: synapse}".getBytes(UTF_8);
        VersionSummary rejected = author.awaitVerdict(author.publish(level.getBytes(UTF_8), nothing), PATIENCE);

        assertThat(rejected.status()).isEqualTo(VersionStatus.REJECTED);
        assertThat(rejected.reason()).contains("\"lamp\" stays dark");
        assertThat(status(() -> visitor.level(rejected.id()))).isEqualTo(404);
        assertThat(status(() -> visitor.thumbnail(rejected.id(), 1))).isEqualTo(404);
        assertThat(publish(author, level)).isEqualTo(rejected.id());
    }

    @Test
    void badUploadsAreRefusedWithTheirCause() {
        assertThat(refusal(() -> upload(author, level("Typo").replace("width", "widht")))
                        .errors())
                .anyMatch(error -> error.describe().startsWith("line 4, widht: Unknown key"));

        String asFile = "--x\r\nContent-Disposition: form-data; name=%s; filename=f\r\n\r\ntext\r\n";
        assertThat(Calls.raw(
                        "POST",
                        site.url() + "/api/v1/me/drafts",
                        asFile.formatted("title") + asFile.formatted("level") + asFile.formatted("solution")
                                + "--x--\r\n",
                        "Content-Type",
                        "multipart/form-data; boundary=x",
                        "Authorization",
                        "Bearer " + site.token(author.me().username())))
                .matches(answer ->
                        answer.statusCode() == 400 && answer.body().contains("title\\\" must be sent as text"));

        for (int mebibytes : new int[] {1, 5, 7}) {
            assertThat(status(() -> upload(author, "#".repeat((mebibytes << 20) + 1))))
                    .isEqualTo(413);
        }
    }

    @Test
    void aRenamedCopyIsRefusedAndOnlyOneOfARaceGetsIn() {
        String level = level("Original");
        String id = publish(author, level);
        assertThat(refusal(() -> upload(site.member(), level.replace("Original", "Stolen")))
                        .problem()
                        .duplicateOf())
                .isEqualTo(id);

        String raced = level("Raced");
        assertThat(together(i -> refusal(() -> upload(author, raced.replace("Raced", "Raced " + i))) == null))
                .containsOnlyOnce(true);
    }

    @Test
    void concurrentVersionsAndRatingsAreAllCounted() {
        String id = publish(author, level("Busy"));
        List<VersionSummary> versions =
                together(i -> author.publishVersion(id, level("Busy").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), "é"));
        together(i -> site.member().rate(id, 1 + i % 2));
        versions.forEach(version -> author.awaitVerdict(version, PATIENCE));

        assertThat(versions).extracting(VersionSummary::version).containsExactlyInAnyOrder(2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(versions.get(0).changelog()).isEqualTo("é");
        assertThat(visitor.level(id).version()).isEqualTo(9);
        assertThat(visitor.level(id).rating().histogram()).containsExactly(4L, 4L, 0L, 0L, 0L);
    }

    @Test
    void aNewVersionKeepsRatingsAndStartsAnEmptyLeaderboard() {
        String id = publish(author, level("First"));
        ProofplayClient player = site.member();
        player.rate(id, 2);
        player.rate(id, 4);
        play(player, id, SOLUTION);
        byte[] second = level("Second").getBytes(UTF_8);
        assertThat(status(() -> author.rate(id, 5))).isEqualTo(403);
        assertThat(status(() -> player.rate(id, 6))).isEqualTo(422);
        assertThat(status(() -> player.publishVersion(id, second, SOLUTION.getBytes(UTF_8), "")))
                .isEqualTo(403);

        author.awaitVerdict(author.publishVersion(id, second, SOLUTION.getBytes(UTF_8), ""), PATIENCE);

        assertThat(visitor.level(id).rating().average()).isEqualTo(4.0);
        assertThat(visitor.download(id, 1)).contains("First");
        assertThat(leaders(id, 1, "moves")).hasSize(1);
        assertThat(leaders(id, 2, "moves")).isEmpty();
    }

    @Test
    void idsAreForgiving() {
        String id = publish(author, level("Dictated"));

        assertThat(visitor.level((id.substring(0, 4) + "- " + id.substring(4)).toUpperCase(Locale.ROOT))
                        .id())
                .isEqualTo(id);
    }

    @Test
    void restoringAVersionKeepsCommentsPlaysAndAStaffPick() {
        String id = publish(author, level("Original"));
        play(fan, id, SOLUTION);
        fan.community().comment(id, "Lovely");
        site.admin().moderation().act(Order.of(Measure.PICK, new Subject(Subject.Kind.LEVEL, id), "Lovely indeed"));
        author.awaitVerdict(
                author.publishVersion(id, level("Regret").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);

        assertThat(status(() -> fan.authoring().restore(id, 1))).isEqualTo(403);
        assertThat(author.awaitVerdict(author.authoring().restore(id, 1), PATIENCE)
                        .version())
                .isEqualTo(3);
        assertThat(visitor.download(id, 3)).isEqualTo(visitor.download(id, 1).replace("Original", "Regret"));
        assertThat(visitor.levels(LevelQuery.ALL.picked()).items())
                .anyMatch(level -> level.id().equals(id)
                        && level.version() == 3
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
                URI.create(site.url() + "/api/v1/levels/" + id + "/versions/2/changes?from=1")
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
        String open = publish(author, level("Open"), new LevelSettings(null, Licence.CC_BY_SA, null));

        assertThat(status(() -> publish(fan, level("Taken"), new LevelSettings(null, null, closed))))
                .isEqualTo(403);
        assertThat(status(() -> publish(fan, level("Enclosed"), new LevelSettings(null, Licence.CC0, open))))
                .isEqualTo(422);
        String remix = publish(fan, level("Remixed"), new LevelSettings(null, null, open));
        assertThat(visitor.level(remix).remixOf().title()).isEqualTo("Open");
        assertThat(status(() -> fan.authoring().change(remix, new LevelSettings(null, Licence.CC0, null))))
                .isEqualTo(422);
        assertThat(visitor.levels(LevelQuery.ALL.remixOf(open)).items())
                .extracting(LevelSummary::id)
                .containsExactly(remix);
    }

    @Test
    void aLevelIsReachableAndListedJustWhereItsRowSaysSo() throws Exception {
        String id = publish(author, level("Flagged"));
        for (Audience audience : Audience.values()) {
            for (String state : List.of("null, false, false", "1, true, false", "1, false, true", "1, false, false")) {
                site.execute(
                        "update level set (visibility, published_number, hidden, held) = ('%s', %s) where id = '%s'"
                                .formatted(audience.word(), state, id));
                LevelView level =
                        site.bean(LevelQueries.class).find(new LevelId(id)).orElseThrow();

                assertThat(site.column("select reachable || ' ' || listed from level where id = '" + id + "'"))
                        .containsExactly(level.isReachable() + " " + level.isListed());
            }
        }
    }

    private List<String> leaders(String id, int version, String metric) {
        return visitor.leaderboard(id, version, metric, null).items().stream()
                .map(LeaderboardEntry::run)
                .toList();
    }
}
