package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.testing.Samples;
import proofplay.view.input.Pad;
import proofplay.view.synapse.BoardLayout;

/** Plays the client in a real window, with each kind of device alone. */
class ClientWindowTest {
    @TempDir
    Path home;

    private ClientWindow window;

    @BeforeEach
    void open() throws IOException {
        window = new ClientWindow(home);
    }

    @AfterEach
    void close() {
        window.close();
    }

    @Test
    void byPointerAPlayerFindsALevelWinsSignsInByCodeAndRatesIt() throws IOException {
        Platform platform = Platform.shared();
        String level = Samples.level("光の迷路 mousetrap");
        String id = Samples.publish(platform.member(), level);
        ProofplayClient player = platform.member();
        window.play("--server", platform.url());

        window.await("Menu");
        window.click(560, 568);
        window.await("Online levels");
        window.click(800, 38);
        window.type("mousetrap");
        window.await("Online levels: mousetrap");
        window.click(140, 220);
        window.await("About 光の迷路 mousetrap");
        window.screenshot("details");
        window.click(260, 605);
        window.await("光の迷路 mousetrap");
        drag(level, new Slot(3, 1), new Slot(2, 1));
        drag(level, new Slot(0, 1), new Slot(2, 1));
        window.await("You won!");
        // These hit the third star and Sign in, whether or not the level has its par yet.
        window.click(702, 475);
        window.click(560, 417);
        player.account().approveDevice(window.await("Sign in with .+").substring("Sign in with ".length()));
        window.await("Run accepted");
        window.screenshot("win");

        List<LeaderboardEntry> leaders = leaders(id);
        assertThat(leaders)
                .extracting(LeaderboardEntry::player)
                .containsExactly(player.me().username());
        assertThat(leaders.get(0).metrics()).containsEntry("moves", 1L).containsEntry("ticks", 2L);
        assertThat(player.level(id).myStars()).isEqualTo(3);
        assertThat(loudest(window.recording())).isGreaterThan(1000);

        ProofplayClient rival = platform.member();
        String record = rival.awaitVerdict(rival.submitRun(id, 1, Samples.solution(Samples.SOLUTION)), PATIENCE)
                .id();
        window.keys("Right Right Return");
        window.await("About 光の迷路 mousetrap");
        window.keys("Right Up Return");
        window.await("Open a better solution\\?");
        window.screenshot("better-solution");
        assertThat(player.runSolutionIfFree(record)).isEmpty();
        window.keys("Right Return");
        window.await("Replay by " + rival.me().username());
    }

    @Test
    void byKeyboardAPlayerSearchesTakesAHintWinsRegistersAndWatchesTheReplay() throws IOException {
        Platform platform = Platform.shared();
        String id = Samples.publish(platform.member(), Samples.level("Typewriter"));
        Samples.publish(platform.member(), Samples.level("A newer one"));
        String player = "newcomer";
        window.play("--server", platform.url());
        window.await("Menu");
        window.keys("Right Return");
        window.await("Online levels");
        window.keys("Up Up Right");
        window.type("typewriter");
        window.keys("Return");
        window.await("Online levels: typewriter");
        window.keys("Return");
        window.await("About Typewriter");
        window.keys("Return");
        window.await("Typewriter");
        window.keys("h");
        window.await("Typewriter.*With hints");
        window.keys("Escape Down Down Down Down Down Return");
        window.await("About Typewriter");
        window.keys("Return");
        window.await("Typewriter.*With hints");
        window.keys("space Right Right Right space");
        window.await("You won!");
        window.keys("Return");
        window.await("Sign in with .+");
        window.type(player);
        window.keys("Return");
        window.type(Samples.PASSWORD);
        window.keys("Down Return");
        window.await("Your recovery codes");
        window.screenshot("recovery-codes");
        window.keys("Escape Return");
        window.await("Run accepted");
        assertThat(leaders(id))
                .singleElement()
                .matches(entry -> entry.hinted() && entry.player().equals(player));

        window.keys("Right Right Return");
        window.await("About Typewriter");
        window.keys("Right Return");
        window.await("Replay by " + player);
        window.keys("bracketright");
        window.await("End of the replay");
    }

    @Test
    void byGamepadAPlayerTypesASearchAndWinsAfterAnotherPadIsUnplugged() throws IOException {
        Platform platform = Platform.shared();
        String id = Samples.publish(platform.member(), Samples.level("qwe"));
        Samples.publish(platform.member(), Samples.level("A newer one"));
        String player = window.signIn(platform);
        window.playWithPads("--server", platform.url());
        window.await("Menu");
        window.plug("Xbox");
        window.plug("DualSense");

        window.press("DualSense", Pad.RIGHT, Pad.A);
        window.await("Online levels");
        window.press(
                "DualSense", Pad.UP, Pad.UP, Pad.RIGHT, Pad.A, Pad.DOWN, Pad.A, Pad.RIGHT, Pad.A, Pad.RIGHT, Pad.A);
        window.screenshot("keyboard");
        window.press("DualSense", Pad.START);
        window.await("Online levels: qwe");
        window.press("DualSense", Pad.A);
        window.await("About qwe");
        window.press("DualSense", Pad.A);
        window.await("qwe");
        window.unplug("Xbox");
        window.await("Paused");
        window.press("DualSense", Pad.START, Pad.A);
        for (int step = 0; step < 3; step++) {
            window.tilt("DualSense", 0, 1);
            window.tilt("DualSense", 0, 0);
        }
        window.press("DualSense", Pad.A);
        window.await("Run accepted");

        assertThat(leaders(id)).extracting(LeaderboardEntry::player).containsExactly(player);
        assertThat(window.log()).contains("DualSense rumbles").doesNotContain("Xbox rumbles");
    }

    @Test
    void aLocalFileReloadsAndGetsItsSolutionWrittenBesideItUnlessTheDebugMenuWasUsed() throws IOException {
        Path file = Files.writeString(home.resolve("draft.yaml"), Samples.level("Draft"));
        Path solution = home.resolve("draft.solution.json");
        window.play(file.toString(), "--debug");
        window.await("Draft");
        window.keys("F5 F6 F5 space Tab space");
        window.await("The debug menu was used.*");
        assertThat(solution).doesNotExist();
        Files.writeString(file, "game: synapse\nformat: [");
        window.await("Error in the file");
        String level = Samples.level("Revised").replace("[3, 1]", "[1, 0]");
        Files.writeString(file, level);
        window.await("Revised");

        drag(level, new Slot(0, 1), new Slot(1, 0));

        Polling.until(() -> Files.exists(solution), exists -> exists, PATIENCE);
        assertThat(Samples.solution(Files.readString(solution))).isEqualTo(Samples.solution(Samples.SOLUTION));
    }

    private static List<LeaderboardEntry> leaders(String id) throws IOException {
        return Platform.shared().visitor().leaderboard(id, 1, null, null).items();
    }

    private static int loudest(Path wav) throws IOException {
        ShortBuffer samples = ByteBuffer.wrap(Files.readAllBytes(wav))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return IntStream.range(100, samples.limit()).map(samples::get).max().orElse(0);
    }

    private void drag(String level, Slot from, Slot to) {
        BoardLayout board = BoardLayout.playing(
                (SynapseLevel) GameFiles.readLevel(level.getBytes(UTF_8)).value(),
                ClientWindow.WIDTH,
                ClientWindow.HEIGHT);
        window.drag(board.x(from), board.y(from), board.x(to), board.y(to));
    }
}
