package proofplay.service.overview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.service.TestSite;

class OverviewTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();

    @Test
    void itSaysWhatTheSeparateRoutesSay() {
        String id = publish(author, level("Whole"), new LevelSettings(null, Licence.CC0, null));
        ProofplayClient fan = site.member();
        play(fan, id, SOLUTION);
        fan.community().comment(id, "Good");
        publish(fan, level("Part"), new LevelSettings(null, null, id));
        Analysis analysis = Polling.until(() -> fan.solver().analysis(id, 1), Analysis::done, PATIENCE);

        LevelOverview overview = fan.discovery().overview(id, null, "ticks");

        assertThat(overview.level()).isEqualTo(fan.level(id));
        assertThat(overview.comments()).isEqualTo(fan.community().comments(id, null));
        assertThat(overview.versions()).isEqualTo(fan.versions(id, null));
        assertThat(overview.remixed()).isTrue();
        assertThat(overview.shown().analysis()).isEqualTo(analysis);
        assertThat(overview.shown().leaderboard()).isEqualTo(fan.leaderboard(id, 1, "ticks", null));
        assertThat(overview.shown().standings()).isEqualTo(fan.standings(id, 1, "ticks"));
    }

    @Test
    void anOlderVersionHasItsOwnWordsAndItsBoardsProof() {
        String id = publish(author, level("Before") + "description: Old\ntags: [early]");
        author.authoring().edit(id, LevelChanges.ofDetails("After", "New", List.of()));
        LevelOverview.Shown old = visitor.discovery().overview(id, 1, null).shown();

        assertThat(List.of(old.title(), old.description(), old.tags(), old.newestBoard()))
                .containsExactly("Before", "Old", List.of("early"), true);
        assertThat(old.proof().byAuthor()).isTrue();
        assertThat(old.proof().metrics()).containsEntry("links", 1L);
        assertThat(visitor.discovery().overview(id, null, null).shown().proof()).isEqualTo(old.proof());
    }

    @Test
    void aProofThatTheSolverFoundIsNotTheAuthors() {
        String id = author.awaitVerdict(author.publish(level("Unaided").getBytes(UTF_8), null), PATIENCE)
                .id();

        assertThat(visitor.discovery().overview(id, null, null).shown().proof().byAuthor())
                .isFalse();
    }
}
