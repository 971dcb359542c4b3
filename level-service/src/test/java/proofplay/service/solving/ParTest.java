package proofplay.service.solving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.service.WalkGame.moves;
import static proofplay.service.WalkGame.notices;
import static proofplay.service.WalkGame.searched;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.level;

import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.Par;
import proofplay.api.wire.ParSource;
import proofplay.api.wire.Proof;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.service.WalkGame;
import proofplay.testing.Walk;

class ParTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();

    @Test
    void unprovedParIsTheBestVerifiedSolutionWhoeverFoundIt() {
        WalkGame game = WalkGame.unsettled(site);
        ProofplayClient good = site.member();
        ProofplayClient best = site.member();
        String id = game.publish(author, 200, moves(200, 162));
        assertPar(id, 162, false, ParSource.Kind.AUTHOR);
        searched(author, id);
        assertPar(id, 162, false, ParSource.Kind.AUTHOR);

        RunSummary second = game.play(good, id, moves(200, 160));
        game.play(best, id, moves(200, 124));
        RunSummary first = game.play(best, id, moves(200, 122));

        assertPar(id, 122, false, ParSource.Kind.PLAYER);
        assertThat(author.solver().analysis(id, 1).parSource())
                .isEqualTo(new ParSource(ParSource.Kind.PLAYER, best.me().username(), first.id()));
        assertThat(notices(author, "par")).as("once for each player").hasSize(2);
        assertThat(notices(good, "par")).singleElement().asString().contains("no longer earns gold");
        assertThat(notices(best, "par")).isEmpty();

        best.account().delete(PASSWORD);
        assertPar(id, 160, false, ParSource.Kind.PLAYER);
        assertThat(notices(good, "par")).isEmpty();
        site.admin().moderation().act(Order.of(Measure.STRIKE, new Subject(Subject.Kind.RUN, second.id()), "Copied"));
        assertPar(id, 162, false, ParSource.Kind.AUTHOR);

        author.awaitVerdict(
                author.publishVersion(id, Walk.level(game.id(), 200), Walk.moves(game.id(), moves(200, 100)), ""),
                PATIENCE);
        assertPar(id, 100, false, ParSource.Kind.AUTHOR);
    }

    @Test
    void theSolversParGoesWithTheRulesThatItWasFoundBy() {
        WalkGame game = WalkGame.install(site, Walk.module());
        String id = game.publish(author, 6, "aaaaaa");
        searched(author, id);
        assertPar(id, 2, true, ParSource.Kind.SOLVER);

        ProofplayClient admin = site.admin();
        admin.games().install(Walk.file(Walk.manifest(game.id(), false), Walk.shorterStride(), Map.of()));
        admin.games()
                .confirmUpgrade(
                        game.id(),
                        Walk.await(admin, game.id(), GameStatus.UpgradeState.READY)
                                .rules()
                                .hash());
        Walk.await(admin, game.id(), GameStatus.UpgradeState.DONE);
        searched(author, id);

        assertPar(id, 3, true, ParSource.Kind.SOLVER);
    }

    @Test
    void aSolversRunThatIsCarriedIntoANewVersionIsNotTheAuthors() {
        String level = level("Carried");
        String id = author.awaitVerdict(author.publish(level.getBytes(UTF_8), null), PATIENCE)
                .id();

        author.awaitVerdict(
                author.publishVersion(
                        id,
                        (level + "walls: [[0, 0]]").getBytes(UTF_8),
                        author.authoring().proof(id, 1).getBytes(UTF_8),
                        ""),
                PATIENCE);

        assertThat(author.solver().analysis(id, 1).parSource().kind()).isEqualTo(ParSource.Kind.SOLVER);
        assertThat(proof(id, 2).byAuthor()).isFalse();
    }

    @Test
    void aSolutionThatAReviewGaveIsNotTheAuthors() {
        byte[] level = level("Reviewed").getBytes(UTF_8);
        byte[] given = author.solver().review(level, null).best().solution().getBytes(UTF_8);

        assertThat(proof(
                                author.awaitVerdict(author.publish(level, given), PATIENCE)
                                        .id(),
                                1)
                        .byAuthor())
                .isFalse();
    }

    private Proof proof(String id, int version) {
        return author.discovery().overview(id, version, null).shown().proof();
    }

    private void assertPar(String id, long steps, boolean optimal, ParSource.Kind source) {
        Analysis analysis = author.solver().analysis(id, 1);
        assertThat(analysis.par())
                .isEqualTo(new Par(Map.of("steps", steps), optimal))
                .isEqualTo(author.level(id).par());
        assertThat(analysis.parSource().kind()).isEqualTo(source);
    }
}
