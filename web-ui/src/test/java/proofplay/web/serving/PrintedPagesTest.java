package proofplay.web.serving;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;

import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.Proof;
import proofplay.api.wire.Role;
import proofplay.api.wire.Standings;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Profile;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.web.FakeLevelService.Call;
import proofplay.web.RunningSite;

/** What a crawler gets from a page's address. */
class PrintedPagesTest extends RunningSite {
    @BeforeEach
    void fillTheSite() {
        SERVICE.answers(
                "admin/status",
                new SiteStatus(0, null, 0, 0, 0, true, List.of(), List.of(), new SiteStatus.Settings(false)));
        List.of(
                        "accounts/ada/records",
                        "accounts/ada/collections",
                        "collections/cccccccc/progress",
                        "collections/cccccccc/items")
                .forEach(list -> SERVICE.answers(list, new Page<>(List.of(), null)));
    }

    private static final String MARKUP = "\"><u id=x>u</u>";

    @ParameterizedTest
    @CsvSource(textBlock = """
            /,           200, 200, 200, 200, 200
            /device,     401, 200, 200, 200, 200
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/levels",
                "/levels/cccccccc",
                "/sign-in",
                "/settings",
                "/no/such/page",
                "/VAADIN/dynamic/x",
                "/?v-r=oldbrowser",
                "/?v-r=uidl&v-uiId=0",
                "/?restartApplication"
            })
    void aVisitorGetsNoSessionAndNothingThatNeedsOne(String path) {
        publish(level("cccccccc", "Open"), List.of());
        HttpResponse<String> answer = get(path);

        assertThat(answer.headers().firstValue("Set-Cookie")).isEmpty();
        assertThat(answer.body()).doesNotContain("<vaadin-", "class=\"awaited", "id=\"outlet\"");
    }

    @Test
    void aLevelsPageReadsAndLinksAsItArrivesFromOneCall() {
        publish(level("cccccccc", "Open"), List.of());
        Document page = Jsoup.parse(get("/levels/cccccccc").body());

        assertThat(page.select("h1").text()).isEqualTo("Open");
        assertThat(page.select("a:matchesOwn(^Play)").eachAttr("href")).containsExactly("/levels/cccccccc/play");
        assertThat(page.select("#leaderboard").text())
                .contains("The author's proof", "Links 1", "The links that the player made.");
        assertThat(page.select("link[rel=canonical]").attr("href")).isEqualTo(URL + "/levels/cccccccc");
        assertThat(SERVICE.calls()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1"})
    void theFrontierShowsOnlyWhereThereIsOne(int runs, int charts) {
        publish(
                level("cccccccc", "Open"),
                IntStream.rangeClosed(1, runs)
                        .mapToObj(rank -> new LeaderboardEntry(
                                rank, "ada", Map.of("moves", (long) rank), "1", Instant.EPOCH, false, false))
                        .toList());

        assertThat(Jsoup.parse(get("/levels/cccccccc").body()).select(".frontier svg"))
                .hasSize(charts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/levels/cccccccc", "/levels/cccccccc/play"})
    void anUnlistedLevelGetsNoPreviewAndIsKeptByNoCache(String path) {
        publish(level("cccccccc", "Quiet", Audience.UNLISTED), List.of());
        HttpResponse<String> answer = get(path);

        assertThat(answer.body()).contains("content=\"noindex\"").doesNotContain("og:", "canonical");
        assertThat(answer.headers().firstValue("Cache-Control")).hasValue("no-store");
    }

    @Test
    void aMembersPageIsPrintedTooButKeptByNoCache() {
        HttpResponse<String> answer = getAs("moderator", "/download");

        assertThat(answer.body()).contains("id=\"outlet\"");
        assertThat(Jsoup.parse(answer.body()).select("h1, a[href=/admin]").eachText())
                .containsExactly("Moderation 3", "Desktop client");
        assertThat(answer.headers().firstValue("Cache-Control")).hasValue("no-store");
        assertThat(answer.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @Test
    void aListGoesOnByALinkAndShowsItsOrderAndItsGamesTags() {
        SERVICE.answers("levels", new Page<>(List.of(level("cccccccc", "Open")), "on.1"));
        Document page = Jsoup.parse(get("/levels?sort=top&game=dusk").body());

        assertThat(page.select(".more a").attr("href"))
                .isEqualTo("/levels?game=dusk&levels-after=on.1&sort=top#levels-list");
        assertThat(page.select("[name=sort] [selected]").text()).isEqualTo("Best rated");
        assertThat(Jsoup.parse(get("/levels?sort=new").body())
                        .select("[name=sort] [selected]")
                        .text())
                .isEqualTo("Newest");
        get("/levels?levels-after=on.1");
        assertThat(SERVICE.calls()).map(Call::address).contains("/api/v1/tags?game=dusk", "/api/v1/levels?cursor=on.1");
    }

    @ParameterizedTest
    @CsvSource({"/settings, 503", "/levels/bbbbbbbb, 503", "/download, 200"})
    void onlyAPageThatNeedsLevelServiceIs503WhileItIsDown(String path, int status) {
        SERVICE.goDown();

        assertThat(getAs("member", path).statusCode()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/site.css", "/favicon.ico", "/robots.txt", "/styles/theme.css", "/player/player.css", "/livez"})
    void theCallerIsNotLookedUpForWhatIsTheSameForEveryone(String path) {
        assertThat(getAs("member", path).statusCode()).isEqualTo(200);
        assertThat(SERVICE.calls()).isEmpty();
    }

    @Test
    void theCallerIsLookedUpOnceForAPageThatHasARole() {
        getAs("admin", "/admin/site");

        assertThat(SERVICE.calls()).map(Call::address).containsOnlyOnce("/api/v1/me");
    }

    @Test
    void aLevelIsPreviewedWithItsPictureAndItsMarkupAsText() {
        publish(level("cccccccc", MARKUP), List.of());

        assertThat(get("/levels/cccccccc").body())
                .contains(
                        "content=\"" + URL + "/api/v1/levels/cccccccc/versions/2/thumbnail\"",
                        "property=\"og:title\" content=\"&quot;",
                        "content=\"A Synapse level by ada. Light the lamp.\"")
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
                .startsWith("A collection by ada. Long words.")
                .hasSizeLessThanOrEqualTo(200);
    }

    @Test
    void aPageIsInTheBrowsersLanguageUntilAnotherIsChosen() {
        HttpResponse<String> chosen = get("/download?lang=ru", "Accept-Language", "de");
        String cookie = chosen.headers().firstValue("Set-Cookie").orElseThrow().replaceFirst(";.*", "");

        assertThat(get("/download", "Accept-Language", "de-AT").body())
                .contains("<html lang=\"de\"", "Maschinell übersetzt");
        assertThat(List.of(chosen, get("/download", "Accept-Language", "de", "Cookie", cookie)))
                .allMatch(answer -> answer.body().contains("Машинный перевод"));
        assertThat(get("/download", "Accept-Language", "fr").body())
                .contains("<html lang=\"en\"")
                .doesNotContain("Machine-translated");
    }

    private static void publish(LevelSummary level, List<LeaderboardEntry> runs) {
        SERVICE.answers("levels/" + level.id(), level);
        SERVICE.answers(
                "levels/" + level.id() + "/overview",
                new LevelOverview(
                        level,
                        new LevelOverview.Shown(
                                2,
                                level.title(),
                                level.description(),
                                List.of(),
                                true,
                                new Analysis(false, null, null, null),
                                new Proof(Map.of("links", 1L), true),
                                new Page<>(runs, null),
                                new Standings(runs.size(), null, runs, runs, false),
                                null),
                        new Page<>(List.of(), null),
                        new Page<>(List.of(), null),
                        false,
                        List.of()));
    }

    private static String description(Document page) {
        return page.select("meta[property=og:description]").attr("content");
    }
}
