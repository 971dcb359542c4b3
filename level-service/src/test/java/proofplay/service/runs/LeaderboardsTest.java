package proofplay.service.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.Standings;
import proofplay.api.wire.community.Notice;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

class LeaderboardsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();

    @Test
    void eachMetricRanksEachPlayersBestAndTheEarlierWinsATie() {
        String id = publish(author, level("Contested"));
        ProofplayClient rival = site.member();
        RunSummary still = play(author, id, SOLUTION);
        RunSummary near = play(
                rival,
                id,
                SOLUTION.replace("\"links\"", "\"metrics\": {\"moves\": 0}, \"moves\": {\"lamp\": [1, 1]}, \"links\""));
        RunSummary tied = play(rival, id, SOLUTION);

        assertThat(near.metrics()).containsEntry("moves", 1L);
        assertThat(play(author, id, SOLUTION).id()).isEqualTo(still.id());
        assertThat(play(rival, id, SOLUTION.replace("lamp", "ghost")).status()).isEqualTo(RunStatus.REJECTED);
        assertThat(leaders(id, 1, "moves")).containsExactly(still.id(), tied.id());
        assertThat(leaders(id, 1, "ticks")).containsExactly(near.id(), still.id());
    }

    @Test
    void aTieGoesByTheOtherMetricsBeforeTime() {
        String id = publish(
                author,
                level("Tied") + "  - {id: spare, type: relay, at: [0, 0]}\n  - {id: other, type: relay, at: [1, 0]}");
        String wasteful = play(fan, id, SOLUTION.replace("]]", "], [\"spare\", \"other\"]]"))
                .id();
        String lean = play(site.member(), id, SOLUTION).id();

        assertThat(leaders(id, 1, "moves")).containsExactly(lean, wasteful);
        assertThat(notices(fan)).containsExactly("record-beaten");

        String mended = play(fan, id, SOLUTION).id();
        assertThat(leaders(id, 1, "moves")).containsExactly(lean, mended);
    }

    @Test
    void standingsHoldRankRecordHistoryAndTheFrontier() {
        String id = publish(author, level("Contested"));
        ProofplayClient rival = site.member();
        RunSummary wasteful = play(fan, id, Samples.moving("lamp", 2));
        RunSummary quick = play(rival, id, Samples.moving("lamp", 1));
        RunSummary still = play(rival, id, SOLUTION);

        Standings standings = fan.standings(id, 1, "ticks");
        assertThat(standings.mine().rank()).isEqualTo(2);
        assertThat(standings.players()).isEqualTo(2);
        assertThat(standings.records()).extracting(LeaderboardEntry::run).containsExactly(quick.id(), wasteful.id());
        assertThat(standings.frontier()).extracting(LeaderboardEntry::run).containsExactly(still.id(), quick.id());
        assertThat(notices(fan)).containsExactly("record-beaten");
        assertThat(visitor.community().profile(rival.me().username()).records()).isEqualTo(3);
        assertThat(visitor.community().records(rival.me().username(), null).items())
                .map(held -> held.metric() + " " + held.run())
                .containsExactlyInAnyOrder("moves " + still.id(), "links " + still.id(), "ticks " + quick.id());
    }

    @Test
    void aRecordPassesToTheNextRunWhenItsOwnIsStruckOrItsHolderLeaves() {
        String id = publish(author, level("Inherited"));
        ProofplayClient leaver = site.member();
        String struck = play(site.member(), id, SOLUTION).id();
        String left = play(leaver, id, SOLUTION).id();
        String last = play(fan, id, SOLUTION).id();
        Consumer<String> standsAlone = run -> {
            Standings standings = visitor.standings(id, 1, "ticks");
            assertThat(List.of(standings.records(), standings.frontier()))
                    .allSatisfy(list ->
                            assertThat(list).extracting(LeaderboardEntry::run).containsExactly(run));
        };

        standsAlone.accept(struck);
        site.admin().moderation().act(Order.of(Measure.STRIKE, new Subject(Subject.Kind.RUN, struck), "Copied"));
        standsAlone.accept(left);
        leaver.account().delete(PASSWORD);
        standsAlone.accept(last);
    }

    @Test
    void othersSolutionsOpenOnlyToThoseWhoHaveBeatenTheLevel() {
        String id = publish(author, level("Secret"));
        String run = play(site.member(), id, SOLUTION).id();
        play(fan, id, SOLUTION.replace("lamp", "ghost"));

        assertThat(status(() -> visitor.runSolution(run))).isEqualTo(403);
        assertThat(status(() -> fan.runSolution(run))).isEqualTo(403);
        assertThat(status(() -> fan.authoring().proof(id, 1))).isEqualTo(403);
        play(fan, id, Samples.moving("lamp", 1));
        assertThat(new String(fan.runSolution(run), UTF_8)).contains("[\"sun\",\"lamp\"]");
    }

    private static List<String> notices(ProofplayClient member) {
        return member.community().notifications(null).items().stream()
                .map(Notice::kind)
                .toList();
    }

    private List<String> leaders(String id, int version, String metric) {
        return visitor.leaderboard(id, version, metric, null).items().stream()
                .map(LeaderboardEntry::run)
                .toList();
    }
}
