package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;

/** What the browser player keeps, whom it acts for, and who may frame it. */
class BrowserSafetyTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final String id = publish(author, level("<i>Open</i> to all"));

    BrowserSafetyTest() throws IOException {}

    @Test
    void openedLevelsPlayOfflineButNoDraftDoesAndAHiddenOneIsDropped() throws IOException {
        String draft = publish(author, level("Secret"), new LevelSettings(Audience.DRAFT, null, null));
        try (Tab tab = Tab.of(author)) {
            Page page = tab.page();
            tab.open("/levels/" + id + "/play");
            page.waitForFunction("navigator.serviceWorker.controller !== null");
            tab.open("/levels/" + draft + "/play");
            tab.lists("h1", "Secret");
            assertThat(page.context()
                            .newCDPSession(page)
                            .send("Page.getAppManifest")
                            .toString())
                    .contains("\"errors\":[]", "kStandalone", "icon-512.png");
            assertThat(stored(page)).contains(id).doesNotContain(draft).doesNotContain("Secret");

            page.context().setOffline(true);
            page.navigate(platform.url() + "/levels/" + draft + "/play");
            tab.sees("this level is not kept on this device");
            tab.open("/");
            tab.lists(".pp-shelf a", "<i>Open</i> to all");
            assertThat(tab.barriers()).isEmpty();
            page.locator(".pp-shelf a").click();
            Arcade.linkTheLamp(tab, page.locator("proofplay-player canvas"));
            tab.sees("Your win is kept on this device, and will be sent later.");

            page.context().setOffline(false);
            tab.sees("was submitted");
            assertThat(Arcade.onlyEntry(tab, id).player()).isEqualTo(author.me().username());

            platform.admin().moderation().act(Order.of(Measure.HIDE, new Subject(Subject.Kind.LEVEL, id), "Test"));
            tab.open("/play");
            tab.sees("Nothing is kept yet.");
            // Its author may still play it, which keeps nothing.
            tab.open("/levels/" + id + "/play");
            assertThat(stored(page)).doesNotContain(id);
        }
    }

    @Test
    void theEmbeddedPlayerAloneMayBeFramedAndItActsForNoAccount() throws IOException {
        HttpServer blog = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        try (Tab tab = Tab.of(author)) {
            tab.open("/levels/" + id);
            tab.more();
            tab.press("Embed");
            String code = tab.page().locator("pre").innerText();
            byte[] post = (code + code.replace("/embed", "/play")).getBytes(UTF_8);
            blog.createContext("/", exchange -> {
                exchange.getResponseHeaders().set("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, post.length);
                exchange.getResponseBody().write(post);
                exchange.close();
            });
            blog.start();
            List<String> complaints = new ArrayList<>();
            List<Request> calls = new ArrayList<>();
            tab.page().onConsoleMessage(message -> complaints.add(message.text()));
            // The page is loaded once: a request that a reload cuts off never gives its headers.
            tab.page().navigate("about:blank");
            tab.page().onRequest(calls::add);
            // Another port of the same host, to which the browser would gladly lend the site's cookie.
            tab.page().navigate("http://localhost:" + blog.getAddress().getPort());

            FrameLocator frame = tab.page().locator("iframe").first().contentFrame();
            frame.locator(".pp-actions button").click();
            Arcade.linkTheLamp(tab, frame.locator("canvas"));
            frame.getByText("Wins count on the site itself.").waitFor();

            assertThat(calls)
                    .filteredOn(call -> call.resourceType().equals("fetch"))
                    .isNotEmpty()
                    .allMatch(call -> call.method().equals("GET")
                            && call.url().contains("/api/v1/")
                            && !call.allHeaders().containsKey("cookie"));
            tab.page().waitForCondition(() -> complaints.toString().contains("frame-ancestors 'none'"));
            tab.open("/play");
            assertThat(stored(tab.page())).doesNotContain(id);
        } finally {
            blog.stop(0);
        }
    }

    /** Local storage, and the addresses and pages in the worker's cache. */
    private static String stored(Page page) {
        return (String) page.evaluate("""
                async () => {
                  const cache = await caches.open('proofplay-player');
                  const files = await Promise.all((await cache.keys()).map(async (file) =>
                      file.url + (file.url.endsWith('.js') ? '' : await (await cache.match(file)).text())));
                  return JSON.stringify([{...localStorage}, files]);
                }""");
    }
}
