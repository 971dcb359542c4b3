package proofplay.service.people;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.Dashboard;
import proofplay.service.TestSite;

class DashboardTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();

    @Test
    void aPlayerIsNewOnceHoweverManyOfAnAuthorsLevelsTheyTry() throws Exception {
        String old = publish(author, level("Old"));
        List<String> levels = List.of(publish(author, level("One")), publish(author, level("Two")));
        ProofplayClient regular = site.member();
        ProofplayClient winner = site.member();
        ProofplayClient trier = site.member();
        regular.recordAttempt(old);
        site.execute("update play set first_at = now() - interval '40 days' where level_id = '" + old + "'");
        for (String id : levels) {
            play(winner, id, SOLUTION);
            List.of(trier, regular, author).forEach(member -> member.recordAttempt(id));
        }

        assertThat(playersAndClears(null)).containsExactly(2L, 1L);
        assertThat(playersAndClears(levels.getFirst())).containsExactly(3L, 1L);
    }

    private List<Long> playersAndClears(String level) {
        List<Dashboard.Day> days = author.authoring().dashboard(level, 30).days();
        return List.of(
                days.stream().mapToLong(Dashboard.Day::players).sum(),
                days.stream().mapToLong(Dashboard.Day::clears).sum());
    }
}
