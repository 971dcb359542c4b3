package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SiteInfo;
import proofplay.testing.Calls;
import proofplay.web.RunningSite;
import tools.jackson.databind.JsonNode;

/** What admins chose, as it reaches pages and the installed app. */
class IdentityTest extends RunningSite {
    private static final String NAME = "<Lamp> \"Club\"";

    @BeforeEach
    void nameTheSite() throws IOException {
        ByteArrayOutputStream black = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", black);
        SERVICE.on("site/logo", exchange -> {
            exchange.sendResponseHeaders(200, black.size());
            black.writeTo(exchange.getResponseBody());
        });
        SERVICE.answers(
                "site",
                new SiteInfo(
                        NAME,
                        "Light it",
                        "abc",
                        "#1f9d55",
                        "de",
                        "help@example.org",
                        "<b>Party</b>",
                        List.of("dusk"),
                        RegistrationMode.INVITE,
                        List.of("rules"),
                        List.of(new Provider.Offer("club", "Club")),
                        false,
                        true,
                        List.of()));
        SERVICE.answers("admin/settings", Map.of());
        Calls.raw("PUT", URL + "/api/v1/admin/settings", "");
    }

    @Test
    void aChangeThroughTheApiShowsOnTheNextPageAsText() {
        Document page = Jsoup.parse(get("/editor", "Accept-Language", "en").body());

        assertThat(page.title()).isEqualTo("Create · " + NAME);
        assertThat(page.select(".brand, .notice, .games h2").eachText()).containsExactly(NAME, "<b>Party</b>", "Dusk");
        assertThat(page.select("[property=og:site_name]").attr("content")).isEqualTo(NAME);
        assertThat(page.select("footer a").eachAttr("href")).contains("/rules", "mailto:help@example.org");
        assertThat(page.select("style").html()).contains("#1f9d55", "/player/logo.png?v=abc");
        assertThat(List.of(get("/play"), get("/levels/%ff")))
                .allMatch(other -> Jsoup.parse(other.body()).title().endsWith(NAME));
    }

    @Test
    void itsLanguageIsForThoseWhoAskForNoneOfOurs() {
        assertThat(Stream.of("fr", "ru")
                        .map(asked -> Jsoup.parse(get("/sign-in", "Accept-Language", asked)
                                        .body())
                                .select("html")
                                .attr("lang")))
                .containsExactly("de", "ru");
    }

    @Test
    void theInstalledAppsStartPageHasItsLanguageAndAccent() {
        assertThat(get("/play").body()).contains("lang=\"de\"", "--pp-accent:#");
    }

    @Test
    void theInstalledAppHasItsNameAndLogo() throws IOException {
        JsonNode manifest = Json.MAPPER.readTree(get("/player/app.webmanifest").body());

        assertThat(manifest.get("name").asString()).isEqualTo(NAME);
        assertThat(ImageIO.read(URI.create(URL + manifest.at("/icons/0/src").asString())
                                .toURL())
                        .getRGB(96, 96))
                .isEqualTo(0xff000000);
    }

    @Test
    void registeringShowsTheRulesAndCarriesAnInvitationToEveryWayOfJoining() {
        Document page = Jsoup.parse(get("/register?invitation=a-b&next=studio").body());

        assertThat(page.select("input[name=invitation]").val()).isEqualTo("a-b");
        assertThat(page.select("main a").eachAttr("href"))
                .contains("/rules", "/sign-in/with/club?next=studio&invitation=a-b");
    }

    @Test
    void onlyAdminsAreShownTheFirstSteps() {
        assertThat(Stream.of("admin", "moderator")
                        .map(token -> getAs(token, "/download").body().contains("/admin/first-steps")))
                .containsExactly(true, false);
    }

    @Test
    void itOutlastsLevelService() {
        get("/download");
        SERVICE.goDown();
        CONTEXT.getBean(Identity.class).forget();

        assertThat(Jsoup.parse(get("/download").body()).title()).endsWith(NAME);
    }
}
