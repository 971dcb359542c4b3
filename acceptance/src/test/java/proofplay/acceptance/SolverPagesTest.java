package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.level;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelSummary;

class SolverPagesTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient visitor = platform.visitor();
    private final ProofplayClient author = platform.member();

    SolverPagesTest() throws IOException {}

    @Test
    void theDailyPuzzleIsOnTheHomePageWithItsParAndLeaderboard() throws IOException {
        LevelSummary daily = Polling.until(
                        () -> visitor.solver().daily().items().stream()
                                .filter(level -> level.game().equals("synapse"))
                                .findFirst(),
                        Optional::isPresent,
                        PATIENCE)
                .orElseThrow();
        play(
                author,
                daily.id(),
                author.solver()
                        .review(visitor.download(daily.id(), 1).getBytes(UTF_8), null)
                        .best()
                        .solution());
        Polling.until(() -> visitor.solver().analysis(daily.id(), 1), Analysis::done, PATIENCE);

        try (Tab tab = Tab.visitor()) {
            tab.open("/");
            tab.page().getByText(daily.title()).first().click();
            tab.sees("Gold · proved optimal");
            tab.lists(".par .big", "Moves");
            tab.shoot("daily");
        }
    }
}
