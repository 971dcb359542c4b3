package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SameSiteAttribute;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.account.DeviceCode;
import proofplay.testing.Samples;

class SiteTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient fan = platform.member();
    private final String name = author.me().username();

    SiteTest() throws IOException {}

    @Test
    void aNewcomerRegistersUploadsRevisesAndRestores() throws IOException {
        try (Tab tab = Tab.visitor()) {
            tab.open("/publish");
            tab.follow("I am new here");
            tab.lists("h1", "Create account");
            tab.fill("Username", "site-author");
            tab.fill("Password", PASSWORD);
            tab.field("Password").press("Enter");
            tab.lists("h1", "Your recovery codes");
            tab.sees("Studio");
            tab.shoot("recovery-codes");
            String code =
                    tab.page().locator("pre").innerText().lines().findFirst().orElseThrow();
            assertThat(tab.page().waitForDownload(() -> tab.follow("Download")).path())
                    .content()
                    .contains(code);
            tab.follow("I have saved them");
            tab.lists("h1", "Publish a level");
            assertThat(tab.page().context().cookies())
                    .allMatch(cookie -> cookie.httpOnly && cookie.sameSite == SameSiteAttribute.LAX);

            upload(tab, level("Debut").replace("type: bulb", "type: blub"));
            tab.sees("Did you mean \"bulb\"?");
            tab.lists("pre", "9 │   - {id: lamp, type: blub");
            tab.open("/publish");
            tab.choose("Who sees it", "Draft");
            upload(tab, level("Debut"));
            tab.lists(".badge.good", "Published");
            tab.follow("Debut");
            tab.sees("Draft: only you");
            tab.page().waitForFunction("document.querySelector('img.picture')?.naturalWidth > 0");
            tab.choose("Who sees it", "Public");
            tab.press("Save settings");
            tab.sees("Saved.");

            tab.follow("Upload a new version");
            tab.fill("What changed", "A wall");
            upload(tab, level("Debut") + "walls: [[1, 0]]");
            tab.lists(".badge.good", "Published", "Published");
            tab.follow("Debut");
            tab.sees("A wall");
            tab.follow("Changes in version 2");
            tab.page().waitForFunction("document.querySelector('img.changes')?.naturalWidth > 1000");
            tab.shoot("changes");
            tab.page().goBack();
            tab.press("Restore version 1");
            tab.sees("Restores version 1.");
            tab.follow("Version 2");
            tab.page().waitForURL("**version=2");
            tab.more();
            tab.sees("Download version 2");

            tab.follow("Settings");
            tab.press("Sign out");
            tab.sees("Register");
            assertThat(platform.visitor()
                            .levels(LevelQuery.ALL.author("site-author"))
                            .items())
                    .hasSize(1);
        }
    }

    @Test
    void filtersLiveInTheAddress() throws IOException {
        play(fan, publish(author, level("Éclair maze")), SOLUTION);
        publish(author, level("Éclair tower"));
        publish(author, level("Something else"));
        try (Tab tab = Tab.of(fan)) {
            tab.open("/");
            tab.fill("Search levels", "ecliar");
            tab.field("Search levels").press("Enter");
            tab.lists("h1", "Levels");
            tab.fill("Author", name);
            tab.lists(".card", "Éclair tower", "Éclair maze");
            tab.select("Order", "Most played");
            tab.lists(".card", "Éclair maze", "Éclair tower");
            tab.field("Not yet beaten by me").check();
            tab.lists(".card", "Éclair tower");

            tab.page().waitForURL("**/levels?author=" + name + "&q=ecliar&sort=played&unbeaten=true");
            tab.page().locator(".card").click();
            tab.lists("h1", "Éclair tower");
            tab.page().goBack();
            tab.lists(".card", "Éclair tower");
            tab.page().reload();
            tab.lists(".card", "Éclair tower");
            tab.select("Game", "Orbit");
            tab.sees("No level matches");
        }
    }

    @Test
    void aPlayerRatesCommentsCollectsAndFollowsAndTheAuthorHears() throws IOException {
        String first = publish(author, level("Opening"));
        String second = publish(author, level("Closing"));
        play(platform.member(), first, SOLUTION);
        try (Tab tab = Tab.of(fan)) {
            tab.open("/levels/" + first);
            tab.page().locator(".board .end").click();
            tab.sees("Beat this level first");
            tab.page().goBack();
            tab.lists("h1", "Opening");
            play(fan, first, Samples.moving("lamp", 1));
            tab.go("/levels/" + first);
            tab.sees("You are #2 of 2.");
            tab.press("Ticks");
            tab.sees("You are #1 of 2.");
            tab.lists(".frontier circle", "Moves 0", "Moves 1");
            tab.press("Rate 4 of 5");
            tab.sees("★ 4.0 (1)");
            tab.fill("Your comment", "Try ||moving the *lamp*|| first");
            tab.press("Post");
            tab.page()
                    .locator(".spoiler em")
                    .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
            assertThat(tab.page().locator(".spoiler em").isVisible()).isFalse();
            tab.page().locator(".spoiler").focus();
            assertThat(tab.page().locator(".spoiler em").isVisible()).isTrue();
            tab.more();
            tab.press("Play later");
            tab.press("Add to…");
            tab.fill("A new collection", "Pair");
            tab.press("Save");
            tab.lists("vaadin-dialog");
            tab.shoot("level");
            tab.page().locator(".board .end").last().click();
            tab.press("Open the solution");
            tab.sees("Download the solution");

            tab.go("/levels/" + second);
            tab.more();
            tab.press("Add to…");
            tab.field("Pair").check();
            tab.press("Save");
            tab.follow(name);
            tab.press("Follow");
            tab.sees("Unfollow");
            tab.shoot("profile");
            tab.follow("Feed");
            tab.lists("h1", "Your feed");
            tab.lists(".card", "Closing", "Opening");
            tab.follow("Collections");
            tab.lists(".entry", "Favourites0 levels", "Play later1 level", "Pair2 levels");
            tab.follow("Pair");
            tab.press("Move level 2 earlier");
            tab.lists(".card", "Closing", "Opening");
            author.authoring().change(second, new LevelSettings(Audience.WITHDRAWN, null, null));
            tab.page().reload();
            tab.lists(".place", "not public", "Opening");
            tab.shoot("collection");
        }
        try (Tab tab = Tab.of(author)) {
            tab.open("/studio");
            tab.lists(".figure", "2New players", "100%Of them won", "1Ratings");
            tab.lists(".count:visible", "3");
            tab.shoot("studio");
            tab.page().locator(".count:visible").click();
            tab.sees("commented on your level.");
            tab.lists(".count:visible");
        }
    }

    @Test
    void aLinkThatIsFollowedBeforeTheLastHasAnsweredWinsAndBothStayInTheHistory() throws IOException {
        try (Tab tab = Tab.of(fan)) {
            tab.open("/studio");
            List<Route> held = holdNavigation(tab);
            tab.follow("Feed");
            tab.page().waitForCondition(() -> !held.isEmpty());
            tab.follow("Collections");
            held.getFirst().resume();
            isAt(tab, "/collections", "Collections");

            tab.page().goBack();
            isAt(tab, "/feed", "Your feed");
        }
    }

    @Test
    void aStepBackAsAPageAppearsIsNotLost() throws IOException {
        try (Tab tab = Tab.of(fan)) {
            tab.open("/collections");
            tab.page().evaluate("""
                    () => new Promise((done) => {
                      const push = history.pushState;
                      history.pushState = (...entry) => {
                        push.apply(history, entry);
                        history.back();
                        // Keeps the page busy until the step has arrived, as a slow device would.
                        const request = new XMLHttpRequest();
                        request.open('GET', '/livez', false);
                        request.send();
                        done();
                      };
                      document.querySelector('a[href="/feed"]').click();
                    })""");
            isAt(tab, "/collections", "Collections");
        }
    }

    @Test
    void aClickCountsThoughAPageArrivesWhileTheButtonIsDown() throws IOException {
        try (Tab tab = Tab.of(fan)) {
            tab.open("/studio");
            List<Route> held = holdNavigation(tab);
            tab.follow("Feed");
            tab.page().waitForCondition(() -> !held.isEmpty());
            tab.page().locator("a[href='/collections']").hover();
            tab.page().mouse().down();
            held.getFirst().resume();
            tab.lists("h1", "Your feed");
            tab.page().mouse().up();
            isAt(tab, "/collections", "Collections");
        }
    }

    @Test
    void anAccountIsRecoveredSignsADeviceInAndLeaves() throws IOException {
        DeviceCode device = platform.visitor().account().startDeviceSignIn();
        try (Tab tab = Tab.of(author);
                Tab elsewhere = Tab.visitor()) {
            tab.open("/settings");
            tab.press("Make new codes");
            tab.fill("Your password", PASSWORD);
            tab.press("Make codes");
            String code =
                    tab.page().locator("pre").innerText().lines().findFirst().orElseThrow();
            tab.press("Close");

            elsewhere.open("/recover");
            elsewhere.fill("Username", name);
            elsewhere.fill("Recovery code", code);
            elsewhere.fill("New password", "remembered at last");
            elsewhere.press("Set the password");
            elsewhere.sees("You have 7 unused recovery codes.");
            elsewhere.shoot("settings");
            tab.follow("Studio");
            tab.lists("h1", "Sign in");

            elsewhere.follow("Sign a device in by its code");
            elsewhere.fill("Code", device.userCode());
            elsewhere.press("Continue");
            elsewhere.sees("It can do everything that you can.");
            elsewhere.press("Approve");
            elsewhere.sees("The device is signed in.");
            assertThat(platform.visitor()
                            .account()
                            .pollDeviceSignIn(device)
                            .orElseThrow()
                            .username())
                    .isEqualTo(name);

            elsewhere.follow("Settings");
            assertThat(Files.readAllBytes(elsewhere
                            .page()
                            .waitForDownload(() -> elsewhere.follow("Download everything"))
                            .path()))
                    .startsWith('P', 'K');
            elsewhere.press("Delete my account");
            elsewhere.fill("Your password", "remembered at last");
            elsewhere.press("Delete for ever");
            elsewhere.sees("Register");
            assertThat(elsewhere.open("/members/" + name)).isEqualTo(404);
        }
    }

    /** Keeps the tab's next request for a page from the server, until the route in the list is resumed. */
    private static List<Route> holdNavigation(Tab tab) {
        List<Route> held = new ArrayList<>();
        tab.page().route(url -> url.contains("v-r=uidl"), route -> {
            if (held.isEmpty() && route.request().postData().contains("ui-navigate")) {
                held.add(route);
            } else {
                route.resume();
            }
        });
        return held;
    }

    private void isAt(Tab tab, String address, String heading) {
        tab.lists("h1", heading);
        PlaywrightAssertions.assertThat(tab.page()).hasURL(platform.url() + address);
        PlaywrightAssertions.assertThat(tab.page()).hasTitle(heading + " · Proofplay");
    }

    private static void upload(Tab tab, String level) {
        Map.of("level", level, "solution", SOLUTION).forEach((kind, content) -> {
            tab.page()
                    .locator("#" + kind + " input[type=file]")
                    .setInputFiles(new FilePayload(kind + ".yaml", "text/plain", content.getBytes(UTF_8)));
            tab.page().locator("#" + kind + " vaadin-upload-file[complete]").waitFor();
        });
        tab.press("Publish");
    }
}
