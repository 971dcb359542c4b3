package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.Moderator;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

/** Striking an account, which takes all its runs off. */
class StrikesTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final Moderator moderator = new Moderator(site);
    private final ProofplayClient cheat = site.member();
    private final List<String> levels =
            List.of(publish(site.member(), level("One")), publish(site.member(), level("Two")));
    private final List<String> runs =
            levels.stream().map(id -> play(cheat, id, SOLUTION).id()).toList();

    @Test
    void oneReversibleActionTakesABannedMemberOffEveryBoard() {
        String honest = play(site.member(), levels.getFirst(), SOLUTION).id();
        moderator.act(Measure.BAN, Moderator.anAccount(cheat));

        long strike = moderator.act(Measure.STRIKE, Moderator.anAccount(cheat));

        assertThat(leaders()).containsExactly(honest);
        assertThat(visitor.standings(levels.getFirst(), 1, null).records())
                .extracting(LeaderboardEntry::run)
                .containsExactly(honest);
        assertThat(visitor.level(levels.getLast()).plays().clears()).isZero();
        moderator.reverse(strike);
        assertThat(leaders()).containsExactly(runs.get(0), honest, runs.get(1));
        assertThat(visitor.level(levels.getLast()).plays().clears()).isEqualTo(1);
    }

    @Test
    void laterRunsStayOffToo() {
        moderator.act(Measure.STRIKE, Moderator.anAccount(cheat));

        assertThat(play(cheat, levels.getFirst(), Samples.moving("lamp", 1)).struck())
                .isTrue();
        assertThat(leaders()).isEmpty();
        assertThat(visitor.level(levels.getFirst()).plays().clears()).isZero();
    }

    @Test
    void aRunIsBackOnlyWhenNeitherItNorItsAccountIsStruck() {
        long first = moderator.act(Measure.STRIKE, new Subject(Subject.Kind.RUN, runs.get(0)));
        moderator.act(Measure.STRIKE, new Subject(Subject.Kind.RUN, runs.get(1)));
        long all = moderator.act(Measure.STRIKE, Moderator.anAccount(cheat));

        moderator.reverse(first);
        assertThat(leaders()).isEmpty();
        moderator.reverse(all);
        assertThat(leaders()).containsExactly(runs.get(0));
    }

    private List<String> leaders() {
        return levels.stream()
                .flatMap(id -> visitor.leaderboard(id, 1, null, null).items().stream())
                .map(LeaderboardEntry::run)
                .toList();
    }
}
