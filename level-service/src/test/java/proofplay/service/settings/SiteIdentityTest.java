package proofplay.service.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.api.Json;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SiteCalls;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

class SiteIdentityTest {
    private final TestSite site = TestSite.shared();
    private final SiteCalls admin = site.admin().site();
    private final SiteCalls visitor = site.visitor().site();
    private final SettingValues before = admin.settings();

    @AfterEach
    void restore() {
        admin.change(before);
    }

    @Test
    void aChangeTouchesOnlyWhatItNamesAndIsLogged() {
        admin.change(SettingValues.of(Map.of("name", " Lamp\nClub ", "accent", "#1F9D55", "holdNewMembers", true)));
        admin.change(SettingValues.of(Map.of("tagline", "Light it")));

        assertThat(visitor.info())
                .extracting(SiteInfo::name, SiteInfo::tagline, SiteInfo::accent, SiteInfo::registration)
                .containsExactly("Lamp Club", "Light it", "#1f9d55", RegistrationMode.OPEN);
        assertThat(site.admin().moderation().status().settings().holdNewMembers())
                .isTrue();
        assertThat(site.admin()
                        .moderation()
                        .log("tagline", null)
                        .items()
                        .getFirst()
                        .reason())
                .isEqualTo("tagline: \"Light it\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"name\": \" \" | name is missing",
                "\"accent\": \"red;}\" | such as #ff5c8a",
                "\"language\": \"fr\" | en, de, ru",
                "\"games\": [] | one or more",
                "\"games\": [\"chess\", null] | synapse, orbit, dusk"
            })
    void aBadSettingIsRefusedWithItsCauseAndNothingBesideItChanges(String field, String cause) {
        SettingValues change = Json.MAPPER.readValue("{\"tagline\": \"Lost\", " + field + "}", SettingValues.class);

        assertThat(refusal(() -> admin.change(change))).hasMessageContaining(cause);
        assertThat(admin.settings()).isEqualTo(before);
    }

    @Test
    void theNameReachesTheFeedAndEmailsAsText() throws Exception {
        admin.change(SettingValues.of(Map.of("name", "<Лампа> & Co", "contact", "help@example.org", "language", "de")));

        admin.sendTestEmail("someone@example.org");

        assertThat(Calls.raw("GET", site.url() + "/api/v1/feed.atom", "").body())
                .contains("<title>Neue Level auf &lt;Лампа&gt; &amp; Co</title>", "href=\"http://localhost/levels\"");
        MimeMessage email = site.lastEmail();
        assertThat(email.getSubject()).isEqualTo("Ein Test von <Лампа> & Co");
        assertThat(((InternetAddress) email.getFrom()[0]).getPersonal()).isEqualTo("<Лампа> & Co");
        assertThat(email.getContent().toString()).contains("help@example.org");
    }

    @Test
    void aPageIsMarkdownWithNoMarkupOfItsOwnAndAnEmptyOneIsGone() {
        admin.writePage("rules", "# Be kind\n<script>x</script>\n\n[a](javascript:x) [b](/terms)");

        assertThat(visitor.page("rules").html())
                .contains("<h2>Be kind</h2>", "&lt;script&gt;", "href=\"/terms\"")
                .doesNotContain("javascript:");
        assertThat(visitor.info().pages()).contains("rules");
        assertThat(status(() -> admin.writePage("rules", ">".repeat(5000) + "deep")))
                .isEqualTo(422);
        assertThat(status(() -> admin.writePage("admin", "x"))).isEqualTo(404);

        admin.writePage("rules", " ");
        assertThat(status(() -> visitor.page("rules"))).isEqualTo(404);
    }

    @Test
    void aLogoIsDrawnAnewAsASquareAndABadOneLeavesIt() throws IOException {
        admin.setLogo(image(300, 100, "jpeg"));
        String hash = visitor.info().logo();

        assertThat(refusal(() -> admin.setLogo(image(2049, 1, "png")))).hasMessageContaining("2048");
        assertThat(refusal(() -> admin.setLogo("<svg/>".getBytes(UTF_8)))).hasMessageContaining("PNG or JPEG");
        assertThat(visitor.info().logo()).isNotNull().isEqualTo(hash);
        BufferedImage logo = ImageIO.read(new ByteArrayInputStream(visitor.logo()));
        assertThat(List.of(logo.getHeight(), logo.getRGB(256, 0), logo.getRGB(256, 256)))
                .containsExactly(512, 0, 0xff000000);

        admin.removeLogo();
        assertThat(visitor.info().logo()).isNull();
    }

    @Test
    void aGameThatIsNotOfferedTakesNoNewLevelAndIsNotListedButLosesNothing() {
        ProofplayClient author = site.member();
        String id = publish(author, level("Shelved") + "tags: [shelved]");
        LevelQuery own = LevelQuery.ALL.author(author.me().username());

        admin.change(SettingValues.of(Map.of("games", List.of("dusk"))));

        assertThat(refusal(() -> Samples.upload(author, level("More"))))
                .hasMessage("This site takes no Synapse levels.");
        assertThat(author.levels(own).items()).isEmpty();
        assertThat(author.discovery().tags("synapse").items()).isEmpty();
        assertThat(site.visitor().level(id).title()).isEqualTo("Shelved");
        restore();
        assertThat(author.levels(own).items()).hasSize(1);
    }

    private static byte[] image(int width, int height, String format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
