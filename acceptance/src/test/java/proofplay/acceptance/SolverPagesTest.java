package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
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
import proofplay.testing.Samples;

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

    @Test
    void aBetterSolutionOpensOnlyAfterItsWarning() throws IOException {
        ProofplayClient reader = platform.member();
        String id = Samples.publish(author, Samples.level("Spoilt"));
        String best = play(platform.member(), id, Samples.SOLUTION).id();
        play(reader, id, Samples.moving("lamp", 2));

        try (Tab tab = Tab.of(reader)) {
            assertThat(tab.page()
                            .navigate(platform.url() + "/media/runs/" + best + "/solution?mark=true")
                            .status())
                    .isEqualTo(409);
            tab.open("/runs/" + best);
            tab.sees("Open a better solution?");
            tab.shoot("solution-warning");
            assertThat(reader.run(best).openingMarks()).isTrue();
            tab.press("Open the solution");
            tab.sees("Download the solution");

            play(reader, id, Samples.SOLUTION);
            tab.open("/levels/" + id);
            tab.sees("With hints");
            tab.sees("Set by the author's solution.");
            tab.shoot("hinted-run");
        }
    }
}
