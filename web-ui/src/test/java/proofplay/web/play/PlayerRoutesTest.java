package proofplay.web.play;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Stage;
import proofplay.testing.Calls;
import proofplay.web.FakeLevelService;
import proofplay.web.RunningSite;

/** The browser player's pages, and what it may post. */
class PlayerRoutesTest extends RunningSite {
    private static final LevelSummary OPEN = level("cccccccc", "<i>Open</i> to all");
    private static final String RUNS = URL + "/player/levels/cccccccc/versions/1/runs";
    private static final String COOKIE = "proofplay-token=member";
    private static final String MARK = "Proofplay-Player";

    @BeforeEach
    void publish() {
        SERVICE.answers("levels/cccccccc", OPEN);
        SERVICE.answers(
                "levels/cccccccc/versions/1/runs",
                Map.of("id", "run", "version", 1, "hinted", false, "optimal", false, "struck", false));
        SERVICE.on("levels/dddddddd", exchange -> {
            if (exchange.getRequestHeaders().containsKey("Authorization")) {
                FakeLevelService.send(exchange, 200, level("dddddddd", "Secret"));
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        });
    }

    @Test
    void aTitlesMarkupStaysText() {
        assertThat(get("/levels/cccccccc/play").body())
                .contains("&lt;i&gt;Open")
                .doesNotContain("<i>Open</i> to all ·");
    }

    @Test
    void aLevelHasOneAddressHoweverItsIdIsTyped() {
        SERVICE.answers("levels/cccc-cccc", OPEN);

        assertThat(get("/levels/cccc-cccc/play?version=1").headers().firstValue("Location"))
                .hasValue("/levels/cccccccc/play?version=1");
    }

    @ParameterizedTest
    @CsvSource({
        "bbbbbbbb, /levels/cccccccc/play?pack=mazes",
        "cccccccc, /collections/mazes",
        "dddddddd, /levels/cccccccc/play"
    })
    void theNextLevelIsThePacksUntilItEndsOrLosesTheLevel(String won, String next) {
        SERVICE.answers(
                "collections/mazes/progress",
                new Page<>(
                        List.of(new Stage(1, "bbbbbbbb", 1, false, null), new Stage(3, "cccccccc", 1, false, null)),
                        null));
        SERVICE.answers("levels/dddddddd/next", new Page<>(List.of(OPEN), null));

        assertThat(get("/levels/" + won + "/next?pack=mazes").headers().firstValue("Location"))
                .hasValue(next);
    }

    @Test
    void aDraftPlaysForItsAuthor() {
        assertThat(getAs("member", "/levels/dddddddd/play").statusCode()).isEqualTo(200);
    }

    @Test
    void toAVisitorAndInAFrameADraftIsAsIfItWereNotThere() {
        assertThat(List.of(
                        get("/levels/dddddddd/play"),
                        getAs("member", "/levels/dddddddd/embed"),
                        get("/levels/bbbbbbbb/play")))
                .allMatch(answer -> answer.statusCode() == 404 && !answer.body().contains("Secret"));
    }

    @Test
    void onlyTheSitesOwnPlayerSubmitsForAMember() {
        assertThat(List.of(
                        Calls.raw("POST", RUNS, SOLUTION, "Cookie", COOKIE),
                        Calls.raw("POST", RUNS, SOLUTION, "Cookie", COOKIE, MARK, "1", "Sec-Fetch-Site", "cross-site"),
                        Calls.raw("POST", RUNS, SOLUTION, MARK, "1"),
                        Calls.raw("POST", RUNS, SOLUTION, "Cookie", COOKIE, MARK, "1")))
                .map(HttpResponse::statusCode)
                .containsExactly(403, 403, 401, 202);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "levels/cccccccc/versions/1/runs?",
                "levels/cccccccc/rating?stars=5&",
                "levels/cccccccc/attempts?",
                "runs/run/solution?"
            })
    void whatOneMemberQueuedIsNotSentAsAnother(String route) {
        String address = URL + "/player/" + route + "member=";

        assertThat(Calls.raw("POST", address + "ada", SOLUTION, "Cookie", COOKIE, MARK, "1")
                        .statusCode())
                .isEqualTo(401);
        assertThat(SERVICE.calls()).map(FakeLevelService.Call::address).containsOnly("/api/v1/me");
        Calls.raw("POST", address + "Member", SOLUTION, "Cookie", COOKIE, MARK, "1");
        assertThat(SERVICE.calls().getLast().address()).contains(route.replaceFirst("\\?.*", ""));
    }

    @Test
    void noOtherSitesScriptGetsLeaveToSubmit() {
        HttpResponse<String> preflight = Calls.raw(
                "OPTIONS", RUNS, "", "Origin", "http://blog.example", "Access-Control-Request-Method", "POST");

        assertThat(preflight.headers().firstValue("Access-Control-Allow-Origin"))
                .isEmpty();
    }
}
