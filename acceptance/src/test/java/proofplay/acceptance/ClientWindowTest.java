package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.acceptance.Platform.PATIENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.Polling;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.synapse.BoardLayout;

/** Drives the client with real pointer and key events, on a screen exactly the size of its window. */
class ClientWindowTest {
    private static final int WIDTH = 1120;
    private static final int HEIGHT = 720;

    @TempDir
    Path home;

    private final List<Process> processes = new ArrayList<>();
    private String display;

    @BeforeEach
    void startScreen() throws IOException {
        Process screen = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", WIDTH + "x" + HEIGHT + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        processes.add(screen);
        display = ":" + screen.inputReader(UTF_8).readLine();
    }

    @AfterEach
    void stop() {
        processes.reversed().forEach(process -> {
            process.destroy();
            process.onExit().join();
        });
    }

    @Test
    void aPlayerPicksALevelSolvesItSignsInAndIsRanked() throws IOException {
        Platform platform = Platform.shared();
        String level = Platform.level("By mouse");
        String id = Platform.publish(platform.member(), level);
        String player = platform.member().me().username();
        play("--server", platform.url());

        await("Menu");
        xdotool("mousemove 560 450 click 1");
        await("Levels");
        xdotool("mousemove 140 220 click 1");
        await("By mouse");
        drag(level, new Slot(3, 1), new Slot(2, 1));
        drag(level, new Slot(0, 1), new Slot(2, 1));
        await("Sign in");
        xdotool("type " + player);
        xdotool("key Tab");
        run(new ProcessBuilder("xdotool", "type", Platform.PASSWORD));
        xdotool("key Return");
        await("Run accepted");

        List<LeaderboardEntry> leaders =
                platform.visitor().leaderboard(id, 1, null, null).items();
        assertThat(leaders).extracting(LeaderboardEntry::player).containsExactly(player);
        assertThat(leaders.get(0).metrics()).containsEntry("moves", 1L).containsEntry("ticks", 2L);
    }

    @Test
    void aLocalFileReloadsAndGetsItsSolutionWrittenBesideIt() throws IOException {
        Path file = Files.writeString(home.resolve("draft.yaml"), Platform.level("Draft"));
        play(file.toString());
        await("Draft");
        Files.writeString(file, "game: synapse\nformat: [");
        await("Error in the file");
        String level = Platform.level("Revised").replace("[3, 1]", "[1, 0]");
        Files.writeString(file, level);
        await("Revised");

        drag(level, new Slot(0, 1), new Slot(1, 0));

        Path solution = home.resolve("draft.solution.json");
        Polling.until(() -> Files.exists(solution), exists -> exists, PATIENCE);
        assertThat(Platform.solution(Files.readString(solution))).isEqualTo(Platform.solution(Platform.SOLUTION));
    }

    private void play(String... arguments) throws IOException {
        ProcessBuilder client = Platform.command(home, "play")
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile());
        client.command().addAll(List.of(arguments));
        client.environment().put("DISPLAY", display);
        processes.add(client.start());
    }

    private void await(String title) throws IOException {
        String window = Polling.until(
                () -> run(new ProcessBuilder(
                        "xdotool", "search", "--onlyvisible", "--name", "^" + title + " - Proofplay")),
                found -> !found.isEmpty(),
                Duration.ofSeconds(45));
        assertThat(window)
                .as("a window titled %s. %s", title, Files.readString(home.resolve("log")))
                .isNotEmpty();
        // A title is set a frame before its screen is laid out.
        xdotool("windowfocus " + window.strip() + " sleep 1");
    }

    private void drag(String level, Slot from, Slot to) {
        BoardLayout board = BoardLayout.playing(
                (SynapseLevel) GameFiles.readLevel(level.getBytes(UTF_8)).value(), WIDTH, HEIGHT);
        xdotool("mousemove %d %d mousedown 1 mousemove %d %d mouseup 1"
                .formatted((int) board.x(from), (int) board.y(from), (int) board.x(to), (int) board.y(to)));
    }

    private void xdotool(String words) {
        run(new ProcessBuilder(("xdotool " + words).split(" ", -1)));
    }

    private String run(ProcessBuilder command) {
        command.environment().put("DISPLAY", display);
        return Platform.run(command, "").out();
    }
}
