package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSummary;

/** Maps and courses are drawn, proved by playing them, and published. */
class VisualEditorsTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();

    VisualEditorsTest() throws IOException {}

    @Test
    void aMapIsDrawnAndAWinInThePlayTestPublishesIt() throws IOException {
        try (Tab tab = Tab.of(author)) {
            Page page = tab.page();
            begin(tab, "format: 1\ngame: orbit\ntitle: Drawn map\n");
            press(tab, -100, 0);
            piece(tab, "Planet at -100, 0").waitFor();
            tab.press("Add a team");
            piece(tab, "Planet at -100, 0 Team 1").waitFor();
            number(tab, "Satellites", 777);
            piece(tab, "Planet at -100, 0 Team 1 · 777").waitFor();
            tab.press("Add a planet");
            BoundingBox added = piece(tab, "Planet at 200, 0").locator(".reach").boundingBox();
            Arcade.drag(tab, added.x + added.width / 2, added.y + added.height / 2, -200 * scale(tab), 0);
            piece(tab, "Planet at 0, 0").waitFor();
            tab.press("Add a team");
            tab.sees("keep them at least 150 apart");
            piece(tab, "Planet at 0, 0 Team 2").focus();
            for (int x = 10; x <= 60; x += 10) {
                page.keyboard().press("ArrowRight");
                piece(tab, "Planet at " + x + ", 0").and(page.locator(":focus")).waitFor();
            }
            tab.choose("Played by", "Bot: Easy");
            tab.sees("The level is valid. It has no solution yet.");
            assertThat(tab.barriers()).isEmpty();

            tab.press("Play-test");
            page.locator("canvas").waitFor();
            // Select all, hop to the planet on the right, send, and hurry.
            List.of("p", "e", "d", "Space", "]", "]").forEach(page.keyboard()::press);
            assertThat(publish(tab)).contains("\"at\":[60,0]", "\"satellites\":777", "\"control\":\"easy\"");
        }
    }

    @Test
    void aCourseIsDrawnAndAWinInThePlayTestPublishesIt() throws IOException {
        try (Tab tab = Tab.of(author)) {
            Page page = tab.page();
            begin(tab, "format: 1\ngame: dusk\ntitle: Drawn course\nfinish: 400\n");
            tab.sees("The runner has nothing to start on.");
            double[] start = onScreen(tab, 0, 350);
            Arcade.drag(tab, start[0], start[1], 250 * scale(tab), 0);
            piece(tab, "Platform at 0, 350").waitFor();
            BoundingBox grip = page.locator("[data-grip]").boundingBox();
            Arcade.drag(tab, grip.x + grip.width / 2, grip.y + grip.height / 2, 200 * scale(tab), 0);
            page.locator("rect[width='450']").waitFor();
            tab.press("Star");
            press(tab, 150, 335);
            piece(tab, "Star at 150, 335").waitFor();
            tab.press("Hazard");
            tab.press("By night");
            press(tab, 250, 330);
            piece(tab, "Hazard at 250, 330").waitFor();
            press(tab, 100, 100);
            piece(tab, "Hazard at 100, 100").and(page.locator(":focus")).waitFor();
            page.keyboard().press("Delete");
            tab.lists("[data-piece]", "", "", "", "Finish");
            assertThat(tab.barriers()).isEmpty();

            tab.press("Play-test");
            page.locator("canvas").waitFor();
            page.keyboard().press("Space");
            assertThat(publish(tab))
                    .contains(
                            "\"platforms\":[{\"at\":[0,350],\"width\":450}]",
                            "\"hazards\":[{\"at\":[250,330],\"width\":20,\"height\":20,\"kind\":\"light\"}]",
                            "\"kind\":\"star\"");
        }
    }

    private void begin(Tab tab, String level) {
        tab.page().setViewportSize(1280, 900);
        tab.open("/editor/"
                + author.authoring().startDraft("Drawn", level, "", null, null).id());
        tab.page().waitForFunction("!!document.querySelector('.plan')?.onpointerdown");
    }

    /** Waits for the win, and returns the published file. */
    private String publish(Tab tab) {
        tab.sees("Your solution wins");
        tab.sees("This run is now the level's solution.");
        tab.press("Publish…");
        tab.press("Publish");
        tab.page().locator(".starts-player").waitFor();
        LevelSummary level = author.authoring().levels(null).items().getFirst();
        return author.download(level.id(), 1);
    }

    private static Locator piece(Tab tab, String meaning) {
        return tab.page().locator("[data-piece][aria-label^='" + meaning + "']");
    }

    private static void number(Tab tab, String label, int value) {
        tab.fill(label, String.valueOf(value));
        tab.field(label).press("Enter");
    }

    private static void press(Tab tab, int x, int y) {
        double[] at = onScreen(tab, x, y);
        tab.page().mouse().click(at[0], at[1]);
    }

    private static double scale(Tab tab) {
        return onScreen(tab, 1, 0)[0] - onScreen(tab, 0, 0)[0];
    }

    private static double[] onScreen(Tab tab, int x, int y) {
        List<?> at = (List<?>) tab.page()
                .locator(".plan svg")
                .evaluate(
                        "(svg, [x, y]) => { const at = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()); return [at.x, at.y]; }",
                        List.of(x, y));
        return at.stream().mapToDouble(part -> ((Number) part).doubleValue()).toArray();
    }
}
