package proofplay.acceptance;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.ElementState;
import com.microsoft.playwright.options.LoadState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import proofplay.api.client.ProofplayClient;

/** One person's tab in the system's Chromium, on the shared platform. */
record Tab(Platform platform, Page page) implements AutoCloseable {
    /**
     * The first three each start a process for every window, which slows every tab's start. With the
     * fourth, the headless shell dies when a module reads outside its memory. The others are
     * among those that Playwright turns off, in a list that this one replaces.
     */
    private static final List<String> UNWANTED_FEATURES = List.of(
            "WebUIOmniboxPopup",
            "WebUIOmniboxAimPopup",
            "SpareRendererForSitePerProcess",
            "WebAssemblyTrapHandler",
            "AimEnabled",
            "AvoidUnnecessaryBeforeUnloadCheckSync",
            "DestroyProfileOnBrowserClose",
            "HttpsUpgrades",
            "MediaRouter",
            "NetworkTimeServiceQuerying",
            "OptimizationHints",
            "PaintHolding",
            "ThirdPartyStoragePartitioning",
            "Translate");

    /** Playwright is for one thread, so a test that runs beside the others gets a browser of its own. */
    private static final ThreadLocal<Browser> BROWSERS = ThreadLocal.withInitial(Tab::launch);

    static Tab visitor() throws IOException {
        return visitor(new Browser.NewContextOptions());
    }

    static Tab visitor(Browser.NewContextOptions options) throws IOException {
        return visitor(Platform.shared(), options);
    }

    static Tab visitor(Platform platform, Browser.NewContextOptions options) {
        Needs.CHROMIUM.orSkip();

        return new Tab(platform, BROWSERS.get().newContext(options).newPage());
    }

    /** Already signed in. */
    static Tab of(ProofplayClient member) throws IOException {
        Tab tab = visitor();
        tab.page
                .context()
                .addCookies(List.of(new Cookie(
                                "proofplay-token",
                                tab.platform.token(member.me().username()))
                        .setUrl(tab.platform.url())));
        return tab;
    }

    /** The headless shell is Chromium without its own window, and takes less processor time. */
    private static Browser launch() {
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        Path chromium = Path.of(Platform.run(
                        new ProcessBuilder("sh", "-c", "command -v chromium-headless-shell || command -v chromium"), "")
                .out()
                .strip());
        return Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of("--disable-features=" + String.join(",", UNWANTED_FEATURES))));
    }

    /** Returns the HTTP status, once the page has a heading, and is live if it is a member's. */
    int open(String path) {
        int status = page.navigate(platform.url() + path).status();
        page.waitForFunction(
                "document.querySelector('h1') && (!document.getElementById('outlet') || 'live' in document.documentElement.dataset)");
        return status;
    }

    /** Goes to a page as a link to it would, which spares loading the site again. */
    void go(String path) {
        page.evaluate("""
                (path) => {
                  const link = document.body.appendChild(Object.assign(document.createElement('a'), {href: path}));
                  link.click();
                  link.remove();
                }""", path);
        PlaywrightAssertions.assertThat(page).hasURL(platform.url() + path);
    }

    Locator button(String name) {
        return page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .last();
    }

    void press(String name) {
        button(name).click();
    }

    /** For a button after which the page is built again, with the same words on it. */
    void pressForANewPage(String name) {
        ElementHandle pressed = button(name).elementHandle();
        pressed.click();
        pressed.waitForElementState(ElementState.HIDDEN);
    }

    void follow(String name) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, textarea"))
                .last();
    }

    void fill(String label, String text) {
        field(label).fill(text);
    }

    /** Opens a level's menu of rarer actions. */
    void more() {
        page.locator(".dropdown > summary").click();
    }

    /** As if the server had dropped this tab. */
    void loseTheSession() {
        page.waitForFunction("Object.values(Vaadin.Flow.clients).every((client) => !client.isActive())");
        page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("JSESSIONID"));
    }

    /** In a plain form. */
    void select(String label, String option) {
        page.locator("select[aria-label='" + label + "']").selectOption(option);
    }

    void choose(String label, String option) {
        page.locator("vaadin-select", new Page.LocatorOptions().setHas(page.locator("label:text-is('" + label + "')")))
                .last()
                .click();
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(option))
                .click();
    }

    void sees(String text) {
        PlaywrightAssertions.assertThat(page.getByText(text)
                        .filter(new Locator.FilterOptions().setVisible(true))
                        .first())
                .isVisible();
    }

    /** Waits until what a selector finds contains these texts, one each, in order. */
    void lists(String selector, String... texts) {
        PlaywrightAssertions.assertThat(page.locator(selector)).hasCount(texts.length);
        if (texts.length > 0) {
            PlaywrightAssertions.assertThat(page.locator(selector)).containsText(texts);
        }
    }

    /** The serious and critical findings of axe on the page as it is. AxeBuilder would open a second page for each look. */
    List<String> barriers() {
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(AxeBuilder.getAxeScript());
        }
        // What is still fading in has too little contrast.
        page.evaluate("""
                document.getAnimations()
                    .filter((animation) => animation.effect.getComputedTiming().endTime < Infinity)
                    .forEach((animation) => animation.finish())""");
        List<?> found = (List<?>) page.evaluate("""
                async () => (await axe.run({resultTypes: ['violations']})).violations
                    .filter((rule) => ['serious', 'critical'].includes(rule.impact))
                    .map((rule) => `${location} ${rule.id}: ${rule.nodes[0].html}`)""");
        return found.stream().map(String::valueOf).toList();
    }

    /** A picture takes about a second, so it is taken only for {@code test --screenshots}. */
    void shoot(String name) throws IOException {
        if (!Boolean.getBoolean("proofplay.screenshots")) {
            return;
        }
        page.waitForLoadState(LoadState.NETWORKIDLE);
        page.screenshot(
                new Page.ScreenshotOptions().setPath(Platform.screenshot(name)).setFullPage(true));
    }

    @Override
    public void close() {
        page.context().close();
    }
}
