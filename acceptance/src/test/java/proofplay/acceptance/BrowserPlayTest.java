package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.dusk.Dusk;
import proofplay.testing.Samples;

/** The three games in Chromium, by each kind of input. */
class BrowserPlayTest {
    /** Chromium cannot be given a gamepad, so this stands where the Gamepad API would report one. */
    private static final String PAD = """
            window.pad = {index: 0, id: 'Xbox', mapping: 'standard', axes: [0, 0, 0, 0], buttons: Array.from({length: 17}, () => ({value: 0}))};
            navigator.getGamepads = () => [null, window.pad];""";

    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient player = platform.member();

    /** Where a team's colour lies on the canvas, in CSS pixels. */
    private record Blot(double x, double y, double area) {}

    BrowserPlayTest() throws IOException {}

    @Test
    void everyStarterReplayEndsOnTheSameHashAsOnTheJvm() throws IOException {
        try (Tab tab = Tab.visitor()) {
            tab.open("/play");
            for (Game game : Games.all()) {
                try (Stream<Path> files = Files.list(Samples.ROOT.resolve("levels/" + game.id()))) {
                    assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                            .isNotEmpty()
                            .allSatisfy(file -> compareHashes(tab, file));
                }
            }
        }
    }

    @Test
    void aKeyIsReboundAndALanguageChosenAndBothOutlastAReload() throws IOException {
        try (Tab tab = Tab.visitor()) {
            Page page = tab.page();
            tab.open("/levels/" + publish(author, level("My way")) + "/play");
            tab.press("Menu");
            tab.press("Controls");
            tab.press("Tab");
            page.keyboard().press("n");
            assertThat(tab.barriers()).isEmpty();
            page.keyboard().press("Escape");
            tab.press("Settings");
            tab.press("Deutsch");
            tab.sees("Einstellungen");

            page.reload();
            tab.button("Menü").waitFor();
            List.of("Space", "n", "Space").forEach(page.keyboard()::press);

            tab.sees("Gewonnen!");
        }
    }

    @Test
    void aPadOfUnknownLayoutHasNumberedButtonsThatCanBeBound() throws IOException {
        try (Tab tab = Tab.visitor()) {
            tab.page().addInitScript(PAD + "Object.assign(pad, {mapping: '', axes: [0, 0, -1, -1]});");
            tab.open("/levels/" + publish(author, level("Odd pad")) + "/play");
            tab.press("Menu");
            tab.press("Controls");
            tab.press("#4");

            tab.page().evaluate("pad.buttons[11].value = 1");

            tab.sees("#12: also Hint");
        }
    }

    @Test
    void aVisitorWinsSynapseByMouseInTheLevelsPageAndTheWinIsSubmittedAfterSigningIn() throws IOException {
        String id = publish(author, level("By mouse"));
        try (Tab tab = Tab.visitor()) {
            tab.page().addInitScript("""
                    const start = AudioBufferSourceNode.prototype.start;
                    AudioBufferSourceNode.prototype.start = function () {
                      window.heard ||= this.buffer.getChannelData(0).some((sample) => sample > 0.01);
                      start.call(this);
                    };""");
            tab.open("/levels/" + id);
            tab.follow("Play");
            Arcade.linkTheLamp(tab, tab.page().locator("canvas"));
            tab.sees("Your win is kept on this device");
            assertThat(tab.page().evaluate("window.heard")).isEqualTo(true);
            assertThat(tab.barriers()).isEmpty();
            tab.page().locator(".pp-stars").getByText("Sign in").click();
            tab.fill("Username", player.me().username());
            tab.fill("Password", Samples.PASSWORD);
            tab.press("Sign in");
            tab.sees("Your win on “By mouse” was submitted.");
            LeaderboardEntry entry = Arcade.onlyEntry(tab, id);
            assertThat(entry.player()).isEqualTo(player.me().username());
            assertThat(entry.hinted()).isFalse();
        }
    }

    @Test
    void aWinAfterAHintIsMarkedEarnsItsMedalIsRatedAndLeadsOn() throws IOException {
        String id = publish(author, level("With help"));
        try (Tab tab = Tab.of(player)) {
            tab.page().waitForCondition(() -> player.level(id).par() != null);
            tab.open("/levels/" + id + "/play");
            tab.sees("Par: Moves 0 · Links 1");
            tab.press("Full screen");
            tab.page().waitForFunction("document.fullscreenElement?.localName === 'proofplay-player'");
            tab.press("Hint");
            tab.sees("with hints");
            Arcade.linkTheLamp(tab, tab.page().locator("canvas"));
            tab.sees("Gold medal");
            tab.sees("Verified by the server. Your best is number 1 of 1.");
            assertThat(Arcade.onlyEntry(tab, id).hinted()).isTrue();

            tab.press("Rate 5 of 5");
            tab.page().waitForCondition(() -> Objects.equals(player.level(id).myStars(), 5));
            tab.shoot("rated");
            tab.follow("Next level");
            tab.page().waitForURL(address -> address.endsWith("/play") && !address.contains(id));
        }
    }

    @Test
    void orbitIsPinchedPannedAndWonByTouchOnAPhone() throws IOException {
        String id = Arcade.map(author);
        try (Tab tab = Arcade.signedIn(player, Arcade.phone())) {
            Page page = tab.page();
            tab.open("/levels/" + id + "/play");
            tab.button("Stop time").tap();
            assertThat(page.evaluate("document.querySelector('canvas').width")).isEqualTo(2 * 390);
            Blot whole = rival(page);
            CDPSession fingers = page.context().newCDPSession(page);

            twoFingers(fingers, whole.x(), whole.y(), 30, 45, 0);
            page.waitForCondition(() -> rival(page).area() > 1.8 * whole.area());
            twoFingers(fingers, whole.x(), whole.y(), 30, 30, -120);
            page.waitForCondition(() -> Math.abs(rival(page).x() - (whole.x() - 120)) < 15);
            tab.button("Show the whole map").tap();
            page.waitForCondition(() -> Math.abs(rival(page).x() - whole.x()) < 4);
            assertThat(rival(page).area()).isCloseTo(whole.area(), within(whole.area() / 3));

            page.touchscreen().tap(390 - whole.x(), whole.y());
            page.touchscreen().tap(whole.x(), whole.y());
            tab.button("Faster").tap();
            tab.button("Faster").tap();
            tab.sees("Verified by the server.");
            assertThat(Arcade.onlyEntry(tab, id).metrics()).containsEntry("orders", 1L);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"keyboard", "gamepad", "screen"})
    void duskIsLostAndThenWonBy(String device) throws IOException {
        String id = Arcade.course(author);
        try (Tab tab = Arcade.signedIn(player, Arcade.phone().setDeviceScaleFactor(1))) {
            Page page = tab.page();
            page.addInitScript(PAD);
            // The test holds the clock, so that a busy machine cannot make it miss the jump.
            page.clock().install();
            tab.open("/levels/" + id + "/play");
            page.waitForCondition(() -> player.level(id).plays().attempts() == 1);
            page.clock().pauseAt(System.currentTimeMillis() + 3_600_000);

            jump(page, device);
            page.clock().runFor(2200);
            tab.sees("Caught on the thorns");
            if (device.equals("screen")) {
                page.touchscreen().tap(200, 250);
            } else {
                jump(page, device);
            }
            page.clock().runFor(820);
            jump(page, device);
            page.clock().runFor(2200);
            page.clock().resume();

            tab.sees("Verified by the server.");
            assertThat(Arcade.onlyEntry(tab, id).metrics()).containsEntry("jumps", 1L);
            assertThat(player.level(id).plays().attempts()).isEqualTo(2);
        }
    }

    @Test
    void aLeaderboardsRunIsWatchedInItsPageAndRacedAsAGhost() throws IOException {
        String id = Arcade.course(author);
        Solution solution = GameFiles.readSolution(Dusk.GAME, "{format: 1, game: dusk, inputs: [50]}".getBytes(UTF_8))
                .value();
        String run = player.awaitVerdict(player.submitRun(id, 1, solution), Samples.PATIENCE)
                .id();
        try (Tab tab = Tab.visitor()) {
            tab.open("/runs/" + run);
            tab.follow("Watch the replay");
            tab.sees("Replay by " + player.me().username());
            tab.sees("End of the replay");
            assertThat(tab.page().locator(".pp-figures").innerText()).contains("Jumps 1");
            tab.page().locator(".action").getByText("Race this ghost").click();
            tab.sees("Racing " + player.me().username());
            tab.page().evaluate("window.dispatchEvent(new Event('blur'))");
            tab.sees("Paused");
            assertThat(tab.barriers()).isEmpty();
        }
    }

    private static void compareHashes(Tab tab, Path file) {
        Level level = GameFiles.readLevel(file).value();
        Solution solution = GameFiles.readSolution(level.game(), GameFiles.solutionBeside(file))
                .value();
        Replay replay = level.replay(solution);
        while (replay.verdict().isEmpty()) {
            replay.step();
        }
        Object inBrowser = tab.page().evaluate("""
                async ([level, solution]) => {
                  const replay = (await import('/player/player.js')).replay(level, solution);
                  let ticks = 0;
                  while (replay.step()) ticks++;
                  return `${ticks} ${replay.hash()}`;
                }""", List.of(GameFiles.toJson(level), GameFiles.toJson(solution)));
        assertThat(inBrowser).as(file.toString()).isEqualTo(replay.tick() + " " + replay.stateHash());
    }

    private static void jump(Page page, String device) {
        switch (device) {
            case "keyboard" -> page.keyboard().press("Space");
            case "screen" -> {
                var button = page.locator(".pp-thumbs button").boundingBox();
                page.touchscreen().tap(button.x + button.width / 2, button.y + button.height / 2);
            }
            default -> {
                for (int value : List.of(1, 0)) {
                    page.evaluate("value => pad.buttons[0].value = value", value);
                    page.clock().runFor(17);
                }
            }
        }
    }

    /** Two fingers land above and below a point, then spread or close while they slide sideways. */
    private static void twoFingers(CDPSession fingers, double x, double y, int from, int to, int slide) {
        int steps = 4;
        for (int step = 0; step <= steps + 1; step++) {
            List<Map<String, Number>> points = new ArrayList<>();
            for (int finger = 0; finger < 2 && step <= steps; finger++) {
                double away = (2 * finger - 1) * (from + (to - from) * (double) step / steps);
                points.add(Map.of("id", finger, "x", x + slide * (double) step / steps, "y", y + away));
            }
            String type = step == 0 ? "touchStart" : step <= steps ? "touchMove" : "touchEnd";
            fingers.send(
                    "Input.dispatchTouchEvent",
                    JsonParser.parseString(Json.write(Map.of("type", type, "touchPoints", points)))
                            .getAsJsonObject());
        }
    }

    /** The rose planet, found in the picture between the bars. */
    private static Blot rival(Page page) {
        return Json.MAPPER.convertValue(page.evaluate("""
                () => {
                  const canvas = document.querySelector('canvas');
                  const {data, width, height} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                  let x = 0, y = 0, area = 0;
                  for (let at = width * 240; at < width * (height - 240); at++) {
                    if (data[4 * at] > 130 && data[4 * at] > 1.6 * data[4 * at + 1]) {
                      x += at % width;
                      y += at / width;
                      area++;
                    }
                  }
                  return {x: x / area / devicePixelRatio, y: y / area / devicePixelRatio, area};
                }"""), Blot.class);
    }
}
