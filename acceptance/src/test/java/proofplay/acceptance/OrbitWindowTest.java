package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.testing.Samples;
import proofplay.view.input.Pad;

/** Plays Orbit in a real window, on one map that its author's replay published and one that the server's bot did. */
class OrbitWindowTest {
    /** Where the window shows the two planets. */
    private static final int HOME_X = 184;

    private static final int RIVAL_X = 936;
    private static final int Y = 356;
    private static final String ATTACK = """
{"format": 1, "game": "orbit", "inputs": [{"tick": 0, "select": "all"}, {"tick": 0, "send": 1}]}""";

    @TempDir
    Path home;

    @Test
    void aCircleAndAClickMakeARunThatTheServerAccepts() throws IOException {
        String id = publish("By pointer", 500, ATTACK.getBytes(UTF_8));
        try (ClientWindow window = new ClientWindow(home)) {
            String player = window.signIn(Platform.shared());
            window.play(id, "--server", Platform.shared().url());
            window.await("By pointer");

            window.keys("p");
            window.drag(HOME_X + 150, Y + 150, HOME_X + 560, Y + 150);
            window.click(RIVAL_X, Y);
            window.keys("bracketright bracketright");
            window.await("Run accepted");

            assertRanked(id, player);
        }
    }

    @Test
    void aGamepadHopsToTheRivalAndMakesARunThatTheServerAccepts() throws IOException {
        String id = publish("By gamepad", 501, null);
        try (ClientWindow window = new ClientWindow(home)) {
            String player = window.signIn(Platform.shared());
            window.playWithPads(id, "--server", Platform.shared().url());
            window.await("By gamepad");
            window.plug("Xbox");

            window.press("Xbox", Pad.LEFT_STICK, Pad.X, Pad.RIGHT, Pad.A, Pad.RIGHT_SHOULDER, Pad.RIGHT_SHOULDER);
            window.await("Run accepted");

            assertRanked(id, player);
        }
    }

    private static String publish(String title, int satellites, byte[] solution) throws IOException {
        String map = """
                format: 1
                game: orbit
                title: %s
                teams: [{id: Azure, control: player}, {id: Rose, control: easy}]
                planets:
                  - {at: [-300, 0], owner: Azure, satellites: %d}
                  - {at: [300, 0], owner: Rose, satellites: 20}
                """.formatted(title, satellites);
        ProofplayClient author = Platform.shared().member();
        VersionSummary version = author.awaitVerdict(author.publish(map.getBytes(UTF_8), solution), Samples.PATIENCE);
        assertThat(version.status()).isEqualTo(VersionStatus.PUBLISHED);
        return version.id();
    }

    private static void assertRanked(String id, String player) throws IOException {
        assertThat(Platform.shared()
                        .visitor()
                        .leaderboard(id, 1, "orders", null)
                        .items())
                .filteredOn(entry -> entry.player().equals(player))
                .singleElement()
                .satisfies(entry -> assertThat(entry.metrics()).containsEntry("orders", 1L));
    }
}
