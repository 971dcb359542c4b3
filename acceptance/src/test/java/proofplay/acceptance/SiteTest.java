package proofplay.acceptance;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteTest {
    private static final String TITLE = "<b>Bold</b> move";

    @Test
    void aLevelIsPublishedPlayedRatedAndRevised() throws IOException {
        Platform platform = Platform.shared();
        Path chromium = Path.of(Platform.run(new ProcessBuilder("sh", "-c", "command -v chromium"), "")
                .out()
                .strip());
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        try (Playwright playwright = Playwright.create(
                        new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
                Browser browser =
                        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))) {
            Page author = browser.newPage();
            author.navigate(platform.url() + "/publish");
            author.getByText("I am new here").click();
            register(author, "site-author");

            String level = Platform.level(TITLE);
            choose(author, "level", level.replace("type: bulb", "type: blub"));
            choose(author, "solution", Platform.SOLUTION);
            button(author, "Publish").click();
            assertThat(author.locator(".error").getByText("line 9")).containsText("Did you mean \"bulb\"?");
            assertThat(author.locator("pre")).containsText("type: blub");
            shoot(author, "publish");
            author.reload();
            publish(author, level);
            author.getByText(TITLE).click();
            assertThat(author.locator("h1")).hasText(TITLE);

            String id = author.url().substring(author.url().lastIndexOf('/') + 1);
            platform.signIn("site-author").submitRun(id, 1, Platform.solution(Platform.SOLUTION));
            assertThat(author.locator(".player")).hasText("site-author");

            Page rater = browser.newPage();
            rater.navigate(platform.url() + "/register");
            register(rater, "site-rater");
            rater.getByLabel("Search levels").fill("bold");
            assertThat(rater.locator(".card")).hasCount(1);
            rater.locator(".card").click();
            button(rater, "Rate 4 of 5").click();
            assertThat(rater.getByText("★ 4.0 (1)")).isVisible();
            shoot(rater, "level");

            author.getByText("Publish a new version").click();
            author.getByLabel("What changed").fill("Longer reach");
            publish(author, Platform.level(TITLE));
            rater.setViewportSize(390, 800);
            rater.reload();
            assertThat(rater.getByText("Download version 2")).isVisible();
            assertThat(rater.getByText("Longer reach")).isVisible();
            assertThat(rater.getByText("★ 4.0 (1)")).isVisible();
            shoot(rater, "phone");
            button(rater, "Sign out").click();
            assertThat(rater.getByText("Register")).isVisible();
            rater.navigate(platform.url() + "/levels/bbbbbbbb");
            assertThat(rater.getByText("There is no level with this id.")).isVisible();
        }
    }

    private static void register(Page page, String name) {
        assertThat(page.locator("h1")).hasText("Create account");
        page.getByLabel("Username").fill(name);
        page.locator("input[type=password]").fill(Platform.PASSWORD);
        button(page, "Create account").click();
        assertThat(page.locator(".bar")).containsText(name);
    }

    private static void publish(Page page, String level) {
        choose(page, "level", level);
        choose(page, "solution", Platform.SOLUTION);
        int before = page.locator(".published").count();
        button(page, "Publish").click();
        assertThat(page.locator(".published")).hasCount(before + 1);
    }

    private static void choose(Page page, String kind, String content) {
        page.locator("#" + kind + " input[type=file]")
                .setInputFiles(new FilePayload(kind + ".yaml", "text/plain", content.getBytes(UTF_8)));
        assertThat(page.locator("#" + kind + " vaadin-upload-file[complete]")).isVisible();
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static void shoot(Page page, String name) throws IOException {
        page.screenshot(new Page.ScreenshotOptions().setPath(Platform.screenshot(name)));
    }
}
