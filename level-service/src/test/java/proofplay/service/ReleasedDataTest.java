package proofplay.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import proofplay.api.client.Artwork;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.Moderation;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Draft;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Stage;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.rules.Fingerprint;
import proofplay.service.jobs.RecurringJob;
import proofplay.testing.Calls;
import proofplay.testing.Samples;
import proofplay.testing.Walk;

/**
 * Every release's stored data must open whole. Each file is a backup that its release wrote, of a site with one starter level of each game, where
 * "author" published "Éclair 迷路" twice, with art, and "player" beat, rated, kept and discussed it, followed its author, began a draft, and was warned.
 */
class ReleasedDataTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(Samples.ROOT.resolve("acceptance/src/test/resources/releases"))) {
            return files.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void whatAReleaseStoredOpensAndStillVerifies(Path backup) throws Exception {
        try (TestSite site = TestSite.restoredFrom(backup)) {
            ProofplayClient player = site.signIn("player");
            LevelSummary level =
                    player.levels(LevelQuery.ALL.search("ecliar 迷路")).items().getFirst();

            assertThat(level)
                    .matches(found -> found.author().equals("author")
                            && found.version() == 2
                            && found.beaten()
                            && found.myStars() == 4);
            assertThat(player.leaderboard(level.id(), 1, null, null).items())
                    .extracting(LeaderboardEntry::player)
                    .containsExactly("player");
            assertThat(player.standings(level.id(), 1, "ticks").records()).hasSize(1);
            assertThat(player.levels(LevelQuery.ALL.followed()).items()).containsExactly(level);
            Artwork art = player.art(level.id(), 2);
            assertThat(art.file(art.pack().images().getFirst().variants().getFirst(), progress -> {}))
                    .isNotEmpty();
            assertThat(player.community().comments(level.id(), null).items())
                    .extracting(Comment::body)
                    .containsExactly("Try ||this||");
            assertThat(player.collections().items("favourites", null).items())
                    .map(item -> item.level().id())
                    .containsExactly(level.id());
            assertThat(player.authoring().drafts().items())
                    .extracting(Draft::title)
                    .containsExactly("Half");
            assertThat(player.moderation().sanctions(null).items())
                    .extracting(LogEntry::action)
                    .containsExactly("warn");
            List<LevelSummary> starters =
                    player.levels(LevelQuery.ALL.tag("starter")).items();
            assertThat(starters).extracting(LevelSummary::game).containsExactlyInAnyOrder("synapse", "orbit", "dusk");
            assertThat(starters)
                    .allSatisfy(starter -> assertThat(Fingerprint.of(GameFiles.readLevel(
                                            player.download(starter.id(), 1).getBytes(UTF_8))
                                    .value()))
                            .isEqualTo(player.version(starter.id(), 1).fingerprint()));

            assertThat(starters)
                    .allSatisfy(starter -> assertThat(player.collections()
                                    .progress(LevelCollection.campaignOf(starter.game()))
                                    .items())
                            .map(Stage::level)
                            .containsExactly(starter.id()));
            site.beans(RecurringJob.class).stream()
                    .filter(job -> job.name().equals("measure-proofs"))
                    .forEach(RecurringJob::run);
            assertThat(player.discovery()
                            .overview(level.id(), 1, null)
                            .shown()
                            .proof()
                            .metrics())
                    .containsKey("moves");

            if (!backup.endsWith("0.1.0.zip")) {
                whatCameAfterTheFirstReleaseOpens(site, player);
            }

            Moderation admin = site.admin().moderation();
            admin.reverify("");
            assertThat(Polling.until(admin::status, status -> status.reverifying() == 0, PATIENCE))
                    .matches(status -> status.reverifying() == 0 && status.openCases() == 0);
        }
    }

    /** The site is named Kept, and has rules and the game Walk. An admin uploaded a level of A. Keeper's, which the player has beaten. The author has a second factor. */
    private static void whatCameAfterTheFirstReleaseOpens(TestSite site, ProofplayClient player) {
        assertThat(Calls.raw("GET", site.url() + "/api/v1/site", "").body())
                .contains("\"name\":\"Kept\"", "\"rules\"", "\"discord\"");
        assertThat(Calls.refusal(() -> site.signIn("author")).problem().title()).isEqualTo("Second factor needed");

        LevelSummary walk = player.levels(LevelQuery.ALL.game("walk")).items().getFirst();
        assertThat(walk)
                .matches(found -> found.beaten() && found.originalAuthor().equals("A. Keeper"));
        assertThat(player.awaitVerdict(player.submitRun(walk.id(), 1, Walk.moves("walk", "ba"), false), PATIENCE)
                        .metrics())
                .isEqualTo(Map.of("steps", 2L, "strides", 1L));
    }
}
