package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Par;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.Moderator;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

/** What is earned or incurred on a board belongs to the board, not to its wording. */
class BoardsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final ProofplayClient player = site.member();
    private final String file = level("Papr lantern");
    private final String corrected = file.replace("Papr", "Paper");
    private final String id = publish(author, file);

    @Test
    void aCorrectedTitleKeepsLeaderboardsRecordsAndPar() {
        RunSummary run = play(player, id, SOLUTION);
        Par par = Polling.until(() -> visitor.level(id).par(), Par::optimal, PATIENCE);

        assertThat(Samples.revise(author, id, corrected).board()).isEqualTo(1);

        assertThat(leaders(2)).containsExactly(run.id());
        assertThat(visitor.standings(id, 2, null).records()).hasSize(1);
        assertThat(visitor.community().records(player.me().username(), null).items())
                .hasSize(3)
                .allMatch(held -> held.level().title().equals("Paper lantern"));
        assertThat(visitor.level(id).par()).isNotNull().isEqualTo(par);
        assertThat(visitor.solver().analysis(id, 2).par()).isEqualTo(par);
    }

    @Test
    void runsInEitherVersionShareOneLeaderboardAndNameTheirVersion() {
        Samples.revise(author, id, corrected);
        RunSummary second = player.awaitVerdict(player.submitRun(id, 2, Samples.solution(SOLUTION)), PATIENCE);
        RunSummary first = play(site.member(), id, SOLUTION);

        assertThat(List.of(second.version(), first.version())).containsExactly(2, 1);
        assertThat(leaders(1)).isEqualTo(leaders(2)).containsExactly(second.id(), first.id());
    }

    @Test
    void aMirroredBoardStartsItsOwnLeaderboardsAndRestoringBringsTheOldBack() {
        String run = play(player, id, SOLUTION).id();

        VersionSummary mirrored = Samples.revise(
                author,
                id,
                file.replace("[0, 1]", "[x]").replace("[3, 1]", "[0, 1]").replace("[x]", "[3, 1]"));
        assertThat(mirrored.fingerprint()).isEqualTo(visitor.version(id, 1).fingerprint());
        assertThat(leaders(2)).isEmpty();
        assertThat(visitor.community().profile(player.me().username()).records())
                .isZero();

        author.awaitVerdict(author.authoring().restore(id, 1), PATIENCE);
        assertThat(leaders(3)).containsExactly(run);
        assertThat(visitor.community().profile(player.me().username()).records())
                .isEqualTo(3);
    }

    @Test
    void aHintAndAStrikeOutlastNewWording() {
        player.solver().hint(id, 1, Samples.solution("{format: 1, game: synapse}"));
        new Moderator(site)
                .act(
                        Measure.STRIKE,
                        new Subject(Subject.Kind.RUN, play(player, id, SOLUTION).id()));
        Samples.revise(author, id, corrected);

        assertThat(player.submitRun(id, 2, Samples.solution(SOLUTION)).struck()).isTrue();
        assertThat(player.submitRun(id, 2, Samples.solution(Samples.moving("lamp", 1)))
                        .hinted())
                .isTrue();
    }

    @Test
    void aModeratorWhoReadsTheProofHasOpenedASolution() {
        ProofplayClient moderator = new Moderator(site).api();
        moderator.authoring().proof(id, 1);

        assertThat(play(moderator, id, SOLUTION).hinted()).isTrue();
    }

    @Test
    void aBoardThatIsProvedNeedsNoSolutionAgain() {
        String own = Samples.moving("lamp", 2);
        author.awaitVerdict(author.publishVersion(id, file.getBytes(UTF_8), own.getBytes(UTF_8), ""), PATIENCE);
        author.awaitVerdict(author.publishVersion(id, corrected.getBytes(UTF_8), null, ""), PATIENCE);

        assertThat(Samples.solution(author.authoring().proof(id, 3))).isEqualTo(Samples.solution(own));
    }

    @Test
    void detailsChangeAtOnceAndKeepTheirHistoryAndTheBoard() {
        String run = play(player, id, SOLUTION).id();

        LevelSummary changed =
                author.authoring().edit(id, LevelChanges.ofDetails("Paper lampion", "é".repeat(4000), List.of("Cosy")));

        assertThat(changed)
                .extracting(LevelSummary::title, LevelSummary::tags, LevelSummary::version)
                .containsExactly("Paper lampion", List.of("cosy"), 2);
        assertThat(visitor.versions(id, null).items())
                .map(version -> version.title() + ": " + version.changelog())
                .containsExactly("Paper lampion: Changes the title, description and tags.", "Papr lantern: ");
        assertThat(visitor.download(id, 2)).contains("Paper lampion");
        assertThat(visitor.thumbnail(id, 2)).isEqualTo(visitor.thumbnail(id, 1));
        assertThat(visitor.levels(LevelQuery.ALL.search("lampion").tag("cosy")).items())
                .containsExactly(visitor.level(id));
        assertThat(leaders(2)).containsExactly(run);
    }

    @Test
    void detailsThatChangeNothingMakeNoVersion() {
        assertThat(author.authoring()
                        .edit(id, LevelChanges.ofDetails(" Papr lantern ", "", null))
                        .version())
                .isEqualTo(1);
    }

    @Test
    void detailsDoNotOvertakeAVersionThatIsBeingVerified() throws Exception {
        try (AutoCloseable held = site.verifier().holdBack("Still waiting")) {
            author.publishVersion(id, level("Still waiting").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), "");

            assertThat(status(() -> author.authoring().edit(id, LevelChanges.ofDetails("Other", null, null))))
                    .isEqualTo(409);
        }
    }

    private List<String> leaders(int version) {
        return visitor.leaderboard(id, version, null, null).items().stream()
                .map(LeaderboardEntry::run)
                .toList();
    }
}
