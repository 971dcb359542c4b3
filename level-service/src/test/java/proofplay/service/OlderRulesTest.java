package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.publish;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.community.Comment;
import proofplay.service.jobs.RecurringJob;
import proofplay.testing.Samples;

/**
 * What release 0.1.0 took keeps working, even where it would now be refused. The backup was written by that release. In it "moderator" published
 * "Papr lantern", with art, and then the same board as "Paper lantern". "marble" took a hint, and sent one solution to both versions; "marbIe" played the
 * second. The other levels and the passwords are named in the tests.
 */
class OlderRulesTest {
    private static TestSite site;
    private static ProofplayClient author;

    @BeforeAll
    static void restore() throws Exception {
        site = TestSite.restoredFrom(Samples.ROOT.resolve("acceptance/src/test/resources/older-rules/0.1.0.zip"));
        author = site.signIn("moderator");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aTextOnlyVersionGetsItsRecordsParAndArtBack() {
        String id = titled("Paper lantern").id();

        assertThat(author.leaderboard(id, 2, "moves", null).items())
                .isEqualTo(author.leaderboard(id, 1, "moves", null).items())
                .map(entry -> entry.player() + " " + author.run(entry.run()).version())
                .containsExactly("marble 1", "marbIe 2");
        assertThat(author.standings(id, 2, "ticks").records())
                .extracting(LeaderboardEntry::player)
                .containsExactly("marbIe", "marble");
        assertThat(author.community().profile("marble").records()).isEqualTo(2);
        assertThat(author.level(id).par()).isNotNull();
        assertThat(author.art(id, 2).pack()).isEqualTo(author.art(id, 1).pack()).isNotEqualTo(ArtPack.NONE);
        assertThat(author.art(id, 2)
                        .file(author.art(id, 2).pack().images().getFirst().png(), progress -> {}))
                .isNotEmpty();
    }

    @Test
    void everyRunStaysAndSoDoesAHint() {
        assertThat(List.of("1", "2", "3")).map(run -> author.run(run).version()).containsExactly(1, 2, 2);
        assertThat(site.signIn("marble")
                        .submitRun(titled("Paper lantern").id(), 2, Samples.solution(Samples.moving("lamp", 9)))
                        .hinted())
                .isTrue();
    }

    @Test
    void aMirroredVersionKeepsABoardOfItsOwn() {
        assertThat(author.versions(titled("Don't go").id(), null).items())
                .extracting(VersionSummary::board)
                .containsExactly(2, 1);
    }

    @Test
    void oldNamesStayAndAreGuardedLikeNewOnes() {
        assertThat(site.signIn("marbIe").me().username()).isEqualTo("marbIe");
        assertThat(status(() -> site.visitor().register(new Credentials("marb1e", PASSWORD))))
                .isEqualTo(409);
    }

    @Test
    void aPasswordThatWasStoredDecomposedWorksInBothForms() {
        assertThat(List.of(Normalizer.Form.NFD, Normalizer.Form.NFC))
                .map(form -> status(() -> site.visitor()
                        .signIn(new Credentials("umlaut", Normalizer.normalize("grüne-Wiese-café", form)))))
                .containsOnly(200);
    }

    @Test
    void aLevelWithAnInvisibleTitleCanBePlayedRestoredAndDescribed() {
        String id = titled("\u200B").id();

        assertThat(play(author, id, SOLUTION).status()).isEqualTo(RunStatus.ACCEPTED);
        assertThat(author.awaitVerdict(author.authoring().restore(id, 1), PATIENCE)
                        .status())
                .isEqualTo(VersionStatus.PUBLISHED);
        assertThat(author.authoring()
                        .edit(id, LevelChanges.ofDetails("\u200B", "Now with words", null))
                        .description())
                .isEqualTo("Now with words");
        assertThat(author.community().comments(id, null).items())
                .extracting(Comment::body)
                .containsExactly("Up \u202Edown \u001B");
    }

    @Test
    void oldTitlesAreFoundWithoutTheirPunctuation() throws Exception {
        assertThat(List.of("zigzag", "“Zig-Zag Run”", "dont go", "don't"))
                .map(words -> author.levels(LevelQuery.ALL.search(words))
                        .items()
                        .getFirst()
                        .title())
                .containsExactly("Zig-Zag Run", "Zig-Zag Run", "Don't go", "Don't go");
        assertThat(
                        site.column(
                                "select word from search_word w where levels <> (select count(*) from level where w.id = any(word_ids))"))
                .isEmpty();
    }

    @Test
    void anOldDraftHasNoClaimAndOldLevelsAreComparedWithNewOnes() {
        ProofplayClient newcomer = site.signIn("marble");
        publish(newcomer, author.download(titled("Private").id(), 1));
        site.beans(RecurringJob.class).stream()
                .filter(job -> job.name().equals("refresh-pieces"))
                .forEach(RecurringJob::run);

        String copy =
                publish(newcomer, author.download(titled("Zig-Zag Run").id(), 1).replace("\"width\":4", "\"width\":5"));

        assertThat(status(() -> author.authoring()
                        .change(titled("Private").id(), new LevelSettings(Audience.PUBLIC, null, null))))
                .isEqualTo(409);
        assertThat(new Moderator(site.admin()).flagsOn(copy)).containsExactly("near-duplicate");
    }

    private static LevelSummary titled(String title) {
        return author.authoring().levels(null).items().stream()
                .filter(level -> level.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
