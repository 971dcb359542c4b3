package proofplay.service.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.service.WalkGame.moves;
import static proofplay.service.WalkGame.notices;
import static proofplay.testing.Calls.raw;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PATIENCE;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.service.WalkGame;
import proofplay.testing.Walk;

class OpenedSolutionsTest {
    private static WalkGame game;
    private static final AtomicInteger GOALS = new AtomicInteger(20);

    private final TestSite site = TestSite.shared();
    private final ProofplayClient leader = site.member();
    private final ProofplayClient reader = site.member();
    private final int goal = GOALS.addAndGet(2);
    private final String level = game.publish(site.member(), goal, moves(goal, goal));
    private final RunSummary record = game.play(leader, level, moves(goal, goal - 6));

    @BeforeAll
    static void install() {
        game = WalkGame.unsettled(TestSite.shared());
    }

    @Test
    void aCopyOfABetterSolutionIsMarkedRanksBehindItsEqualsAndHoldsNoRecord() {
        RunSummary own = play(reader, goal);
        assertThat(reader.run(record.id()).openingMarks()).isTrue();

        RunSummary copy =
                reader.awaitVerdict(reader.submitRun(level, 1, reader.runSolution(record.id()), false), PATIENCE);
        RunSummary honest = play(site.member(), goal - 6);

        assertThat(copy.hinted()).isTrue();
        assertThat(reader.run(own.id()).hinted()).isFalse();
        assertThat(reader.leaderboard(level, 1, null, null).items())
                .map(LeaderboardEntry::run)
                .containsExactly(record.id(), honest.id(), copy.id());

        site.admin().moderation().act(Order.of(Measure.STRIKE, new Subject(Subject.Kind.RUN, record.id()), "Cheated"));
        site.admin().moderation().act(Order.of(Measure.STRIKE, new Subject(Subject.Kind.RUN, honest.id()), "Cheated"));
        assertThat(reader.standings(level, 1, null).records())
                .map(LeaderboardEntry::run)
                .containsExactly(own.id());
    }

    @Test
    void aRunThatBeatsWhatWasShownIsNotMarked() {
        play(reader, goal);
        reader.runSolution(record.id());

        assertThat(reader.run(record.id()).openingMarks()).isFalse();
        assertThat(play(reader, goal - 2).hinted()).isTrue();
        assertThat(notices(leader, "record-beaten")).hasSize(1);
        assertThat(play(reader, goal - 8).hinted()).isFalse();
        assertThat(notices(leader, "record-beaten")).contains("beat your record for steps.");
    }

    @Test
    void aSolutionNoBetterThanOnesOwnIsFreeToOpen() {
        game.play(
                reader,
                level,
                new StringBuilder(moves(goal, goal - 6)).reverse().toString());

        assertThat(reader.run(record.id()).openingMarks()).isFalse();
        assertThat(reader.runSolutionIfFree(record.id())).isPresent();
        assertThat(play(reader, goal - 6).hinted()).isFalse();
    }

    @Test
    void aRequestThatALinkCouldCauseIsRefusedAndMarksNobody() {
        play(reader, goal);
        String url = site.url() + "/api/v1/runs/" + record.id() + "/solution";
        String bearer = "Bearer " + site.token(reader.me().username());

        assertThat(reader.runSolutionIfFree(record.id())).isEmpty();
        assertThat(raw("HEAD", url, "", "Authorization", bearer).statusCode()).isEqualTo(409);
        assertThat(raw("GET", url + "?mark=true", "", "Authorization", bearer, ProofplayClient.READ_ONLY_HEADER, "true")
                        .statusCode())
                .isEqualTo(409);
        assertThat(play(reader, goal - 6).hinted()).isFalse();
    }

    @Test
    void runsThatWaitForTheirVerdictAreNeitherShownNorMarked() throws Exception {
        play(reader, goal);
        String waiting = "ab" + "a".repeat(goal - 4);
        RunSummary sent;
        try (AutoCloseable held = site.verifier().holdBack(waiting)) {
            sent = reader.submitRun(level, 1, Walk.moves(game.id(), waiting), false);
            reader.runSolution(record.id());
            assertThat(status(() -> leader.runSolution(sent.id()))).isEqualTo(403);
        }

        assertThat(reader.awaitVerdict(sent, PATIENCE).hinted()).isFalse();
    }

    @Test
    void aModeratorWhoReadsTheProofHasOpenedASolution() {
        ProofplayClient moderator = site.moderator();

        moderator.authoring().proof(level, 1);

        assertThat(play(moderator, goal).hinted()).isTrue();
    }

    private RunSummary play(ProofplayClient player, int steps) {
        return game.play(player, level, moves(goal, steps));
    }
}
