package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.testing.Samples;

/** Unpacks what {@code proofplay package} builds, and uses it with no checkout and no other Java. */
@Execution(ExecutionMode.CONCURRENT)
@Order(Platform.FIRST)
class ArchivesTest {
    @Test
    void theServerRunsItsClientOpensALinkOnlyAfterAskingAndAGameOfOnesOwnMovesIn() throws IOException {
        Needs.LINUX.orSkip();
        Path home = Files.createTempDirectory("proofplay-archives").toRealPath();
        // PostgreSQL runs as another user when the tests run as root.
        home.toFile().setExecutable(true, false);
        try {
            Platform.Result built = Platform.run(Platform.command(home, "package", "--output", home), "");
            List<String> archives = built.out().lines().toList();
            assertThat(archives)
                    .as(built.err())
                    .hasSize(2)
                    .allMatch(name -> name.matches(".*/proofplay-(client|server)-\\d+\\.\\d+\\.\\d+-.*"));
            Path server = unpack(Path.of(archives.get(1)), home);
            Path client = unpack(
                    server.resolve("dist").resolve(Path.of(archives.get(0)).getFileName()), home);
            Platform.Result refused =
                    Platform.run(program(home, client.resolve("proofplay").toString(), "package"), "");
            assertThat(refused.err()).contains("only in a checkout");

            int port;
            try (ServerSocket free = new ServerSocket(0)) {
                port = free.getLocalPort();
            }
            ProcessBuilder start = program(
                            home, server.resolve("proofplay").toString(), "up", "--port", String.valueOf(port))
                    .redirectError(home.resolve("up.log").toFile());
            // One game's levels and art show that the archive has them.
            start.environment()
                    .put(
                            "PROOFPLAY_STARTER_LEVELS",
                            server.resolve("levels/dusk").toString());
            start.environment().put("PROOFPLAY_ADMIN_PASSWORD", Samples.PASSWORD);
            Process up = start.start();
            Platform platform = new Platform(up, home.resolve(".local/share/proofplay-server"), port);
            try {
                assertThat(up.inputReader(UTF_8).readLine())
                        .as(Files.readString(home.resolve("up.log")))
                        .isEqualTo("Ready: " + platform.url());
                assertThat(platform.data().resolve("database")).isDirectory();
                assertThat(server.resolve("data")).doesNotExist();
                followLink(platform, home, client);
                moveIn(platform, home, server, client);
            } finally {
                platform.stop();
            }
        } finally {
            Platform.run(new ProcessBuilder("rm", "-rf", home.toString()), "");
        }
    }

    private static void followLink(Platform platform, Path home, Path client) throws IOException {
        String id = Samples.publish(platform.member(), Samples.level("From a link"));
        Platform.Result installed = Platform.run(
                program(home, client.resolve("install-link-handler").toString()), "");
        assertThat(installed.exit()).as(installed.err()).isZero();
        try (ClientWindow window = new ClientWindow(home)) {
            String player = window.signIn(platform);
            window.start(program(
                    home,
                    "xdg-open",
                    "proofplay://play?server=" + URLEncoder.encode(platform.url(), UTF_8) + "&level=" + id));
            window.await("Connect to a new server\\?");
            window.keys("Right Return");
            window.await("From a link");
            window.keys("space Tab space");
            window.await("Run accepted");
            assertThat(platform.visitor().leaderboard(id, 1, null, null).items())
                    .extracting(LeaderboardEntry::player)
                    .containsExactly(player);
        }
    }

    private static void moveIn(Platform platform, Path home, Path server, Path client) throws IOException {
        OwnGame game = new OwnGame(
                platform,
                home,
                arguments -> {
                    ProcessBuilder command =
                            program(home, server.resolve("proofplay").toString());
                    command.command().addAll(arguments);
                    command.environment().put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
                    return command;
                },
                server.resolve("examples"));
        List<String> imported = game.buildInstallAndImport();
        game.installOnTheAdminPage();
        String made = game.playAndMakeALevelInTheBrowser(imported.getFirst());
        game.playInAnotherEngineAndByTouch(imported.getFirst(), imported.getLast());
        game.winAnImportedLevelAsItsUploader(imported.getLast());
        try (ClientWindow window = new ClientWindow(home)) {
            game.setARecordOnTheDesktop(
                    window,
                    window.signIn(platform),
                    made,
                    program(home, client.resolve("proofplay").toString(), "play"));
        }
    }

    private static Path unpack(Path archive, Path into) {
        assertThat(Platform.run(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", into.toString()), "")
                        .exit())
                .isZero();
        return into.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
    }

    private static ProcessBuilder program(Path home, String... words) {
        ProcessBuilder program = new ProcessBuilder(words).directory(home.toFile());
        program.environment().clear();
        program.environment()
                .putAll(
                        Map.of(
                                "PATH",
                                "/usr/bin:/bin:/usr/sbin",
                                "HOME",
                                home.toString(),
                                "PROOFPLAY_HOME",
                                home.toString(),
                                "PROOFPLAY_SOLVER_SECONDS",
                                "1",
                                "PROOFPLAY_JAVA_OPTIONS",
                                "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:MetaspaceSize=200m -XX:-AutoCreateSharedArchive"));
        return program;
    }
}
