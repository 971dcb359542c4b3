package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.community.Stage;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

/** From the first click onwards, and what a page keeps for its reader. */
class JourneyTest {
    private final Platform platform = Platform.shared();

    JourneyTest() throws IOException {}

    @Test
    void aVisitorPlaysThreeLevelsFromTheHomePageAndKeepsThemOnRegistering() throws IOException {
        try (Tab tab = Tab.visitor()) {
            List<String> pages = new ArrayList<>();
            tab.open("/");
            tab.shoot("home");
            tab.page().onLoad(page -> pages.add(page.url()));
            tab.follow("Play now");

            for (String lesson : List.of("01-first-light", "02-line-up", "03-slantwise")) {
                solve(tab, Samples.ROOT.resolve("levels/synapse/" + lesson + ".yaml"));
                tab.sees("Your win is kept on this device");
                tab.lists(".pp-button:focus", "Next level");
                tab.shoot("win");
                tab.follow("Next level");
            }

            tab.lists("h1", "Around the wall");
            tab.sees("4 of 48");
            assertThat(pages).allMatch(address -> address.endsWith("/play?pack=synapse-campaign"));
            tab.open("/collections/synapse-campaign");
            tab.sees("3 of 48 beaten");
            PlaywrightAssertions.assertThat(tab.page().locator(".card .result:visible"))
                    .hasCount(3);
            tab.shoot("campaign");
            assertThat(tab.page().context().cookies()).isEmpty();

            tab.follow("Register");
            tab.fill("Username", "wanderer");
            tab.fill("Password", PASSWORD);
            tab.press("Create account");
            tab.sees("Your 3 kept wins were submitted.");
            ProofplayClient member = platform.signIn("wanderer");
            tab.page()
                    .waitForCondition(() -> member.collections().progress("synapse-campaign").items().stream()
                                    .filter(Stage::beaten)
                                    .count()
                            == 3);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLevelOpensAtItsTopAndBackReturnsToTheSameCardOfALongerList(boolean signedIn) throws IOException {
        Browser.NewContextOptions phone = Arcade.phone().setDeviceScaleFactor(1);
        try (Tab tab = signedIn ? Arcade.signedIn(platform.member(), phone) : Tab.visitor(phone)) {
            tab.open("/levels?game=synapse&tag=starter");
            assertThat(tab.page().locator(".bar").boundingBox().height).isLessThan(80);
            assertThat(tab.page().locator("select").first().isVisible()).isFalse();
            tab.page().getByText("Show more").click();
            Locator card = tab.page().locator("a.card").nth(39);
            card.scrollIntoViewIfNeeded();
            double top = card.boundingBox().y;

            card.click();
            tab.lists("h1", "Pincer");
            assertThat(tab.page().evaluate("scrollY")).isEqualTo(0);
            tab.page().goBack();

            tab.page().waitForCondition(() -> card.count() == 1 && Math.abs(card.boundingBox().y - top) < 2);
        }
    }

    @Test
    void anUnsentCommentOutlastsAReloadAndAPressOutlastsALostSession() throws IOException {
        ProofplayClient member = platform.member();
        String id = publish(platform.member(), level("Forgetful"));
        try (Tab tab = Tab.of(member)) {
            tab.open("/levels/" + id);
            tab.fill("Your comment", "Half a thought");
            List<Route> held = new ArrayList<>();
            tab.page().route(url -> url.contains("v-r=init"), held::add, new Page.RouteOptions().setTimes(1));
            tab.page().reload();
            tab.page().waitForCondition(() -> !held.isEmpty());

            tab.press("Rate 4 of 5");
            held.getFirst().resume();
            tab.sees("★ 4.0 (1)");
            PlaywrightAssertions.assertThat(tab.field("Your comment")).hasValue("Half a thought");

            tab.loseTheSession();
            tab.press("Post");
            tab.lists(".comment", "Half a thought");
            PlaywrightAssertions.assertThat(tab.field("Your comment")).isEmpty();
            assertThat(tab.page().evaluate("JSON.stringify({...localStorage})"))
                    .asString()
                    .doesNotContain("Half a thought");

            tab.press("Reply to " + member.me().username());
            tab.field("Your reply").waitFor();
            tab.loseTheSession();
            tab.page().evaluate("window.before = true");
            tab.fill("Your reply", "The other half");
            tab.page().waitForFunction("!window.before");
            PlaywrightAssertions.assertThat(tab.field("Your reply")).hasValue("The other half");
            tab.press("Post reply");
            tab.lists(".comment", "Half a thought", "The other half");
        }
    }

    @Test
    void aBrowserThatForbidsStorageStillSwitchesTheThemeAndGetsALostTabBack() throws IOException {
        String id = publish(platform.member(), level("Nothing kept"));
        try (Tab tab = Tab.of(platform.member())) {
            List<String> errors = new ArrayList<>();
            tab.page().onPageError(errors::add);
            tab.page().addInitScript("""
                    for (const area of ['localStorage', 'sessionStorage']) {
                      Object.defineProperty(window, area, {get() { throw new DOMException('Forbidden', 'SecurityError'); }});
                    }""");
            tab.open("/levels/" + id);
            tab.press("Switch between light and dark");
            PlaywrightAssertions.assertThat(tab.page().locator("html")).hasCSS("color-scheme", "dark");

            tab.loseTheSession();
            tab.page().evaluate("window.before = true");
            tab.press("Rate 4 of 5");
            tab.page().waitForFunction("!window.before && 'live' in document.documentElement.dataset");
            tab.fill("Your comment", "Still here");
            tab.press("Post");

            tab.lists(".comment", "Still here");
            assertThat(errors).isEmpty();
        }
    }

    @Test
    void aStarterLevelIsFoundByItsTranslatedTitle() {
        assertThat(Calls.raw("GET", platform.url() + "/levels?q=erstes+licht", "", "Accept-Language", "de")
                        .body())
                .contains("title=\"Erstes Licht\"");
    }

    @Test
    void aPressIsNotMadeAgainOnceItsMemberHasBeenSignedOut() throws IOException {
        ProofplayClient member = platform.member();
        String id = publish(platform.member(), level("Signed out"));
        try (Tab tab = Tab.of(member)) {
            tab.open("/levels/" + id);
            tab.fill("Your comment", "Second thoughts");
            tab.loseTheSession();
            List<Cookie> signedIn = tab.page().context().cookies();
            tab.page().context().clearCookies();
            tab.press("Post");
            tab.sees("Sign in to comment");

            tab.page().context().addCookies(signedIn);
            tab.page().reload();
            tab.page().waitForFunction("'live' in document.documentElement.dataset");
            tab.loseTheSession();

            PlaywrightAssertions.assertThat(tab.field("Your comment")).hasValue("Second thoughts");
            assertThat(member.community().comments(id, null).items()).isEmpty();
        }
    }

    /** Makes a starter's own solution with the mouse. If that has a move, the page is reloaded after it. */
    private static void solve(Tab tab, Path file) {
        SynapseLevel level = (SynapseLevel) GameFiles.readLevel(file).value();
        Position end = (Position)
                level.rule((SynapseSolution) GameFiles.readSolution(level.game(), GameFiles.solutionBeside(file))
                        .value());
        tab.lists("h1", level.info().title());
        for (int node = 0; node < level.nodes().size(); node++) {
            if (!end.slot(node).equals(level.start().slot(node))) {
                Arcade.drag(
                        tab, tab.page().locator("canvas"), level, level.start().slot(node), end.slot(node));
                tab.page()
                        .waitForFunction(
                                "Object.keys(localStorage).some((key) => key.startsWith('proofplay.position.'))");
                tab.page().reload();
            }
        }
        end.solution()
                .links()
                .forEach(link -> Arcade.drag(
                        tab,
                        tab.page().locator("canvas"),
                        level,
                        end.slot(level.indexOf(link.source())),
                        end.slot(level.indexOf(link.target()))));
    }
}
