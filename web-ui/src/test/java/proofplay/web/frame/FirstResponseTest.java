package proofplay.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.wire.Role;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Profile;
import proofplay.web.FakeLevelService.Call;
import proofplay.web.RunningSite;

/** What a crawler gets from a page's address. */
class FirstResponseTest extends RunningSite {
    private static final String MARKUP = "\"><u id=x>u</u>";

    @ParameterizedTest
    @CsvSource(textBlock = """
            /,           200, 200, 200, 200, 200
            /settings,   401, 200, 200, 200, 200
            /admin,      401, 403, 403, 200, 200
            /admin/site, 401, 403, 403, 403, 200
            /no-rule,    401, 403, 403, 403, 403
            """)
    void theStatusFollowsThePagesRule(String path, int visitor, int member, int suspended, int moderator, int admin) {
        assertThat(get(path).statusCode()).isEqualTo(visitor);
        assertThat(getAs("lapsed", path).statusCode()).isEqualTo(visitor);
        assertThat(getAs("member", path).statusCode()).isEqualTo(member);
        assertThat(getAs("suspended", path).statusCode()).isEqualTo(suspended);
        assertThat(getAs("moderator", path).statusCode()).isEqualTo(moderator);
        assertThat(getAs("admin", path).statusCode()).isEqualTo(admin);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/levels/bbbbbbbb",
                "/members/nobody",
                "/members/a;b",
                "/runs/0",
                "/collections/bbbbbbbb",
                "/no/such/page"
            })
    void whatDoesNotExistIsATrue404(String path) {
        assertThat(get(path).statusCode()).isEqualTo(404);
    }

    @Test
    void aSessionKeepsNoRoleThatItsAccountHasLost() {
        String session = getAs("moderator", "/admin")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .replaceFirst(";.*", "");
        SERVICE.account("moderator", Role.MEMBER, null);

        assertThat(getAs("moderator; " + session, "/admin").statusCode()).isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({"/settings, 503", "/levels/bbbbbbbb, 503", "/download, 200"})
    void onlyAPageThatNeedsLevelServiceIs503WhileItIsDown(String path, int status) {
        SERVICE.goDown();

        assertThat(getAs("member", path).statusCode()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/styles/theme.css", "/player/player.css", "/livez"})
    void theCallerIsNotLookedUpForWhatIsTheSameForEveryone(String path) {
        assertThat(getAs("member", path).statusCode()).isEqualTo(200);
        assertThat(SERVICE.calls()).isEmpty();
    }

    @Test
    void theCallerIsLookedUpOnceForAPageThatHasARole() {
        getAs("admin", "/admin/site");

        assertThat(SERVICE.calls()).map(Call::address).containsExactly("/api/v1/me");
    }

    @Test
    void aLevelIsPreviewedWithItsPictureAndItsMarkupAsText() {
        SERVICE.answers("levels/cccccccc", level("cccccccc", MARKUP));

        assertThat(get("/levels/cccccccc").body())
                .contains(
                        "content=\"" + URL + "/api/v1/levels/cccccccc/versions/2/thumbnail\"",
                        "property=\"og:title\" content=\"&quot;",
                        "content=\"By ada. Light the lamp.\"")
                .doesNotContain(MARKUP);
    }

    @Test
    void aMemberIsPreviewedWithTheirBio() {
        SERVICE.answers(
                "accounts/ada",
                new Profile("ada", Role.MEMBER, "I make mazes.", Instant.EPOCH, 0, 0, 0, 0, 0, 0, false));
        Document page = Jsoup.parse(get("/members/ada").body());

        assertThat(page.title()).isEqualTo("ada · Proofplay");
        assertThat(description(page)).isEqualTo("I make mazes.");
    }

    @Test
    void aLongDescriptionIsShortenedInAPreview() {
        SERVICE.answers(
                "collections/cccccccc",
                new LevelCollection("cccccccc", "ada", "Mazes", "Long words. ".repeat(50), true, null, 0, false));

        assertThat(description(Jsoup.parse(get("/collections/cccccccc").body())))
                .startsWith("Long words.")
                .hasSizeLessThanOrEqualTo(200);
    }

    @Test
    void aPageIsInEnglishWhateverTheBrowserPrefers() {
        assertThat(get("/", "Accept-Language", "de").body()).contains("<html lang=\"en\"");
    }

    private static String description(Document page) {
        return page.select("meta[property=og:description]").attr("content");
    }
}
