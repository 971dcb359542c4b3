package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.testing.Samples;
import proofplay.view.synapse.BoardLayout;

/** Short levels of each game, and the ways to play them that the browser player's tests share. */
final class Arcade {
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private Arcade() {}

    static Browser.NewContextOptions phone() {
        return new Browser.NewContextOptions()
                .setViewportSize(390, 760)
                .setDeviceScaleFactor(2)
                .setHasTouch(true)
                .setIsMobile(true);
    }

    static Tab signedIn(ProofplayClient member, Browser.NewContextOptions options) throws IOException {
        Tab tab = Tab.visitor(options);
        tab.page()
                .context()
                .addCookies(List.of(new Cookie(
                                "proofplay-token",
                                tab.platform().token(member.me().username()))
                        .setUrl(tab.platform().url())));
        return tab;
    }

    /** Thorns at x = 200, which a jump about 50 ticks in clears. */
    static String course(ProofplayClient author) {
        return publish(author, """
                format: 1
                game: dusk
                title: One jump
                tier: tutorial
                finish: %d
                platforms: [{at: [0, 380], width: 900}]
                hazards: [{at: [200, 360]}]
                """.formatted(320 + SERIAL.incrementAndGet()), "{format: 1, game: dusk, inputs: [52]}");
    }

    /** A strong planet on the left, and a defenceless one on the right. */
    static String map(ProofplayClient author) {
        return publish(
                author,
                """
                format: 1
                game: orbit
                title: Two planets
                teams: [{id: Us, control: player}, {id: Them, control: easy}]
                planets:
                  - {at: [-100, 0], owner: Us, satellites: %d}
                  - {at: [100, 0], owner: Them, satellites: 0}
                """.formatted(900 + SERIAL.incrementAndGet()),
                "{format: 1, game: orbit, inputs: [{tick: 0, select: all}, {tick: 0, send: 1}]}");
    }

    /** Wins {@link Samples#level} with the mouse. */
    static void linkTheLamp(Tab tab, Locator canvas) {
        drag(
                tab,
                canvas,
                (SynapseLevel) GameFiles.readLevel(Samples.level("Any").getBytes(UTF_8))
                        .value(),
                new Slot(0, 1),
                new Slot(3, 1));
    }

    static void drag(Tab tab, Locator canvas, SynapseLevel level, Slot from, Slot to) {
        canvas.scrollIntoViewIfNeeded();
        BoundingBox box = canvas.boundingBox();
        // The player shrinks its units in a box that is less than this high.
        float zoom = (float) Math.min(1, box.height / 560);
        BoardLayout layout = BoardLayout.playing(level, (float) box.width / zoom, (float) box.height / zoom);
        drag(
                tab,
                box.x + layout.x(from) * zoom,
                box.y + layout.y(from) * zoom,
                (layout.x(to) - layout.x(from)) * zoom,
                (layout.y(to) - layout.y(from)) * zoom);
    }

    static void drag(Tab tab, double x, double y, double dx, double dy) {
        Mouse mouse = tab.page().mouse();
        mouse.move(x, y);
        mouse.down();
        mouse.move(x + dx, y + dy, new Mouse.MoveOptions().setSteps(3));
        mouse.up();
    }

    /** The one run on a level's leaderboard, once it is there. */
    static LeaderboardEntry onlyEntry(Tab tab, String id) {
        ProofplayClient visitor = tab.platform().visitor();
        tab.page()
                .waitForCondition(
                        () -> !visitor.leaderboard(id, 1, null, null).items().isEmpty());
        List<LeaderboardEntry> entries = visitor.leaderboard(id, 1, null, null).items();
        assertThat(entries).hasSize(1);
        return entries.getFirst();
    }

    private static String publish(ProofplayClient author, String level, String solution) {
        VersionSummary version =
                author.awaitVerdict(author.publish(level.getBytes(UTF_8), solution.getBytes(UTF_8)), Samples.PATIENCE);
        assertThat(version.status()).as(version.reason()).isEqualTo(VersionStatus.PUBLISHED);
        return version.id();
    }
}
