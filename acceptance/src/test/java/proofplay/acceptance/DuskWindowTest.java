package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.testing.Samples;
import proofplay.view.input.Pad;

/** Plays Dusk in a real window, with each kind of device, through to a run on the leaderboard. */
class DuskWindowTest {
    /**
     * The floor ends after six seconds, and one jump at any time before that reaches the ledge. So a busy machine
     * cannot spoil the timing.
     */
    private static final String COURSE = """
            format: 1
            game: dusk
            title: Ledge
            tier: tutorial
            finish: %d
            platforms:
              - {at: [0, 400], width: 1000}
              - {at: [20, 300], width: 1400}
            pickups:
              - {at: [1180, 284], kind: star}
            """;

    private static final String SOLUTION = "{\"format\": 1, \"game\": \"dusk\", \"inputs\": [30]}";

    @TempDir
    Path home;

    @Test
    void byKeyboardAPlayerFallsRetriesAndWins() throws IOException {
        try (ClientWindow window = new ClientWindow(home)) {
            String id = publish(1200);
            String player = window.signIn(Platform.shared());
            window.play(id, "--server", Platform.shared().url());
            window.await("Ledge");
            window.keys("space");
            window.await("Try again");
            window.screenshot("dusk-lost");
            window.keys("space");
            window.await("Ledge");
            window.keys("space");
            assertAccepted(window, id, player, 170);
        }
    }

    @Test
    void byPointerAPlayerWins() throws IOException {
        try (ClientWindow window = new ClientWindow(home)) {
            String id = publish(1210);
            String player = window.signIn(Platform.shared());
            window.play(id, "--server", Platform.shared().url());
            window.await("Ledge");
            window.click(600, 400);
            window.click(600, 400);
            assertAccepted(window, id, player, 171);
        }
    }

    @Test
    void byGamepadAPlayerWins() throws IOException {
        try (ClientWindow window = new ClientWindow(home)) {
            String id = publish(1220);
            String player = window.signIn(Platform.shared());
            window.playWithPads(id, "--server", Platform.shared().url());
            window.await("Ledge");
            window.plug("Xbox");
            window.press("Xbox", Pad.A, Pad.A);
            assertAccepted(window, id, player, 172);
        }
    }

    private static String publish(int finish) throws IOException {
        ProofplayClient author = Platform.shared().member();
        VersionSummary version = author.awaitVerdict(
                author.publish(COURSE.formatted(finish).getBytes(UTF_8), SOLUTION.getBytes(UTF_8)), Samples.PATIENCE);
        assertThat(version.status()).as(version.reason()).isEqualTo(VersionStatus.PUBLISHED);
        return version.id();
    }

    private static void assertAccepted(ClientWindow window, String id, String player, long score) throws IOException {
        window.await("Run accepted");
        assertThat(Platform.shared().visitor().leaderboard(id, 1, null, null).items())
                .filteredOn(entry -> entry.player().equals(player))
                .singleElement()
                .satisfies(entry -> assertThat(entry.metrics()).isEqualTo(Map.of("score", score, "jumps", 1L)));
    }
}
