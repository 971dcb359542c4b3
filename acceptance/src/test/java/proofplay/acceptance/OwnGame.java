package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.SimpleFileServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proofplay.api.Json;
import proofplay.api.client.SavedSignIns;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.testing.Samples;
import proofplay.wasm.GamePackage;
import tools.jackson.databind.JsonNode;

/** What a game's maker and its players do, by real input, with nothing but the server's archive and a folder of their own. */
record OwnGame(Platform platform, Path home, Function<List<String>, ProcessBuilder> server, Path examples) {
    private static final String COLLECTION = """
            Title: Attic
            Author: A. Keeper

            ######
            #@ $.#
            ######
            Title: Nudge
            Solution
            rR

            #####
            #.  #
            #$  #
            #@  #
            #####
            Title: Upstairs
            """;

    /** Gives the ids of the imported levels. */
    List<String> buildInstallAndImport() throws IOException {
        run("game", "new", "glow");
        assertThat(attempt("game", "build", "glow").err()).contains("npm install --prefix glow assemblyscript");
        Files.createSymbolicLink(home.resolve("node_modules"), Samples.ROOT.resolve("examples/node_modules"));
        run("game", "build", "glow");
        assertThat(run("game", "test", "glow.game")).contains("levels/02-night: solved, Presses 5");
        followTheGuide();
        run("game", "build", examples.resolve("sokoban").toString(), "--out", "sokoban.game");
        signIn("admin");
        assertThat(run("game", "install", "sokoban.game", "--server", platform.url()))
                .contains("Sokoban is installed");

        Files.writeString(home.resolve("attic.sok"), COLLECTION);
        run("convert", "attic.sok", "--game", "sokoban.game", "--out", "attic");
        assertThat(run("verify", "--game", "sokoban.game", "attic/attic-001.json", "attic/attic-001.solution.json"))
                .contains("solved {moves=2, pushes=1}");
        assertThat(attempt("check", "attic/attic-001.json").err()).contains("name its package with --game");
        List<JsonNode> first = imported("attic/attic-002.json", "--title", "Attic");
        assertThat(imported("attic.sok", "--dry-run"))
                .map(line -> line.path("status").asString())
                .containsExactly("new", "present");
        List<JsonNode> again = imported("attic.sok", "--game", "sokoban.game");

        assertThat(again).map(line -> line.path("status").asString()).containsExactly("published", "present");
        Files.createDirectories(home.resolve("twice"));
        for (String name : List.of("a.json", "b.json")) {
            Files.copy(
                    home.resolve("attic/attic-001.json"), home.resolve("twice").resolve(name));
        }
        assertThat(imported("twice"))
                .map(line -> line.path("status").asString())
                .containsExactly("present", "duplicate");
        assertThat(platform.visitor()
                        .collections()
                        .items(again.getFirst().path("collection").asString(), null)
                        .items())
                .map(item -> item.level().title() + " by " + item.level().originalAuthor())
                .containsExactly("Nudge by A. Keeper", "Upstairs by A. Keeper");
        assertThat(again.getFirst().path("collection"))
                .isNotEqualTo(first.getFirst().path("collection"));
        importOneBoardFilesAsDrafts();
        return again.stream().map(line -> line.path("id").asString()).toList();
    }

    private void importOneBoardFilesAsDrafts() throws IOException {
        Path folder = Files.createDirectories(home.resolve("cellar"));
        Files.writeString(folder.resolve("Long hall.xsb"), "########\n#@$   .#\n########\n");
        Files.writeString(
                folder.resolve("b.xsb"), "#######\n#@$  .#\n#######\nTitle: Kočka\n", Charset.forName("windows-1250"));
        assertThat(attempt("import", "cellar", "--server", platform.url()).err())
                .contains("b.xsb: line 4", "--encoding");

        List<JsonNode> lines = imported("cellar", "--encoding", "windows-1250", "--visibility", "draft");

        assertThat(lines).map(line -> line.path("title").asString()).containsExactly("Kočka", "Long hall");
        assertThat(lines)
                .map(line -> line.path("collection"))
                .containsOnly(lines.getFirst().path("collection"));
        assertThat(platform.visitor().collections().of("admin").items())
                .noneMatch(shared -> shared.title().equals("cellar"));
    }

    void installOnTheAdminPage() throws IOException {
        try (Tab tab = tab("admin", new Browser.NewContextOptions())) {
            tab.open("/admin/games");
            tab.page().locator("input[type=file]").setInputFiles(home.resolve("glow.game"));
            tab.sees("Each lamp switches its neighbours too.");
            assertThat(tab.barriers()).isEmpty();
            tab.shoot("admin-games");
        }
    }

    /** Gives the level's id. */
    String playAndMakeALevelInTheBrowser(String nudge) throws IOException {
        String name = platform.member().me().username();
        try (Tab tab = tab(name, new Browser.NewContextOptions())) {
            tab.open("/levels/" + nudge);
            tab.sees("Sokoban level uploaded by admin");
            tab.sees("credited to A. Keeper");
            tab.open("/levels/" + nudge + "/play");
            TabHands hands = new TabHands(tab, false);
            hands.await("Nudge");
            hands.keys("ArrowRight z ArrowRight ArrowLeft ArrowRight ArrowRight");
            assertThat(Arcade.onlyEntry(tab, nudge).metrics()).isEqualTo(Map.of("moves", 4L, "pushes", 1L));

            tab.open("/editor?game=sokoban");
            hands.await("Editing Untitled");
            Author author =
                    hands.author(GamePackage.read(home.resolve("sokoban.game")).game());
            author.put("Box", 3, 3);
            tab.sees("boxes: 2, goals: 1");
            author.put("Wall", 4, 3);
            // A tool paints over a sign of another kind.
            author.put("Goal", 4, 3);
            tab.shoot("editor-sokoban");
            hands.keys("t");
            hands.await("Testing");
            hands.keys("ArrowDown ArrowRight ArrowLeft ArrowUp ArrowRight ArrowRight");
            hands.await("You won!");
            BoundingBox publish = tab.button("Publish…").boundingBox();
            tab.page().mouse().click(publish.x + publish.width / 2, publish.y + publish.height / 2);
            tab.fill("Title", "Two at once");
            tab.press("Publish");
            tab.page().waitForURL("**/levels/*");
            return tab.page().url().replaceFirst(".*/", "");
        }
    }

    void setARecordOnTheDesktop(ClientWindow window, String player, String id, ProcessBuilder client)
            throws IOException {
        window.start(client, id, "--server", platform.url(), "--max-fps", ClientWindow.FRAMES);
        window.await("Run Sokoban\\?");
        window.screenshot("consent");
        assertThat(home.resolve("games")).doesNotExist();
        window.keys("Return");
        window.await("Two at once");
        window.keys("Down Right Left Up Right");
        window.screenshot("sokoban");
        window.keys("Right");
        window.await("Run accepted");
        assertThat(platform.visitor().leaderboard(id, 1, null, null).items())
                .extracting(LeaderboardEntry::player)
                .containsExactly(player);
    }

    /** The one-page example is served from another origin, and its player approves it on a phone, where they then beat its run by a swipe. */
    void playInAnotherEngineAndByTouch(String nudge, String upstairs) throws IOException {
        HttpServer files = SimpleFileServer.createFileServer(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                examples.resolve("web-client"),
                SimpleFileServer.OutputLevel.NONE);
        files.start();
        String name = platform.member().me().username();
        try (Tab game = Tab.visitor(platform, new Browser.NewContextOptions());
                Tab phone = tab(name, Arcade.phone().setDeviceScaleFactor(1))) {
            game.page().navigate("http://127.0.0.1:" + files.getAddress().getPort() + "/");
            game.fill("Site", platform.url());
            game.fill("Level id", nudge);
            game.press("Sign in and play");
            game.sees("type the code");
            phone.open("/device");
            phone.fill("Code", game.page().locator("#status").textContent().replaceFirst(".* ", ""));
            phone.press("Continue");
            phone.sees("It can only: send runs and ratings.");
            phone.press("Approve");
            game.sees("Push each $");
            game.page().keyboard().press("ArrowRight");
            game.page().keyboard().press("ArrowRight");
            game.sees("The site replayed your run: 2 moves.");

            phone.open("/levels/" + upstairs + "/play");
            TabHands fingers = new TabHands(phone, true);
            fingers.await("Upstairs");
            fingers.drag(200, 500, 200, 400);
            assertThat(Arcade.onlyEntry(phone, upstairs).player()).isEqualTo(name);
        } finally {
            files.stop(0);
        }
    }

    /** Its page names someone else as the author, but it is the uploader who may not rate it. */
    void winAnImportedLevelAsItsUploader(String upstairs) throws IOException {
        try (Tab tab = tab("admin", new Browser.NewContextOptions())) {
            tab.open("/levels/" + upstairs + "/play");
            TabHands hands = new TabHands(tab, false);
            hands.await("Upstairs");
            hands.keys("ArrowUp");
            tab.sees("Verified by the server.");
            assertThat(tab.page().locator(".pp-stars button").count()).isZero();
        }
    }

    /** The guide prints a whole game, in three blocks. */
    private void followTheGuide() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```(?:yaml|ts)\\n(.*?)```")
                .matcher(Files.readString(Samples.ROOT.resolve("docs/own-game.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        Files.createDirectories(home.resolve("maze/levels"));
        Files.writeString(home.resolve("maze/game.yaml"), blocks.get(0));
        Files.writeString(home.resolve("maze/rules.ts"), blocks.get(1));
        Files.writeString(home.resolve("maze/levels/01-corner.yaml"), blocks.get(2));
        run("game", "build", "maze");
        assertThat(run("solve", "--json", "--game", "maze.game", "maze/levels/01-corner.yaml"))
                .contains("\"optimal\":true,\"metrics\":{\"moves\":4}");
    }

    private List<JsonNode> imported(String... arguments) {
        return run(Stream.concat(Stream.of("import", "--json", "--server", platform.url()), Stream.of(arguments))
                        .toArray(String[]::new))
                .lines()
                .map(Json.MAPPER::readTree)
                .toList();
    }

    private void signIn(String name) throws IOException {
        new SavedSignIns(home.resolve("sign-ins"))
                .save(platform.visitor().server(), new IssuedToken(platform.token(name), name));
    }

    private Tab tab(String member, Browser.NewContextOptions options) {
        Tab tab = Tab.visitor(platform, options);
        tab.page()
                .context()
                .addCookies(List.of(new Cookie("proofplay-token", platform.token(member)).setUrl(platform.url())));
        return tab;
    }

    private String run(String... arguments) {
        Platform.Result result = attempt(arguments);
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        return result.out();
    }

    private Platform.Result attempt(String... arguments) {
        return Platform.run(server.apply(List.of(arguments)), "");
    }
}
