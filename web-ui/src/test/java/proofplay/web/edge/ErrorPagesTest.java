package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.Json;
import proofplay.api.wire.Problem;
import proofplay.testing.AccessRules;
import proofplay.testing.RawHttp;
import proofplay.web.RunningSite;

class ErrorPagesTest extends RunningSite {
    private static final List<String> MALFORMED = List.of(
            "100%",
            "caf%E9",
            "%00",
            "%2F",
            "%5C",
            "%25",
            "%0A",
            "..",
            "%2e%2e",
            ";a",
            "a|b",
            "[a]",
            "\\",
            "\"<b>",
            "%ED%A0%80",
            "-1",
            "9".repeat(30),
            "a&=b",
            "%20",
            "a:b",
            "//");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/levels?q=100%",
                "/levels?q=caf%E9",
                "/levels/100%",
                "/members/a%00",
                "/levels/bbbbbbbb/play?version=%",
                "/levels?q=<b>"
            })
    void aMalformedAddressGetsTheSitesOwnPage(String address) {
        RawHttp.Answer answer = send("GET", address);

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.body())
                .contains("<h1>That did not work</h1>", "malformed", "/site.css")
                .doesNotContain("<b>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/levels?q=100%", "/api/v1/levels/a%00", "/media/me?a=%", "/player/me?a=%"})
    void aProgramGetsAProblemDetail(String address) {
        assertThat(Json.MAPPER.readValue(send("GET", address).body(), Problem.class))
                .matches(problem -> problem.status() == 400 && problem.detail().contains("malformed"));
    }

    @Test
    void whatBrowsersLeaveUnescapedInAQueryIsTaken() {
        assertThat(send("GET", "/levels?q=[a|b]^{c}").status()).isEqualTo(200);
    }

    @Test
    void noPageFailsOnAMalformedPartOrQuery() throws IOException {
        List<String> failed = new ArrayList<>();
        for (AccessRules.Rule rule : AccessRules.forPages()) {
            String good = rule.path().replaceAll("\\{\\w+}", "1");
            for (String value : MALFORMED) {
                String address = good.equals(rule.path())
                        ? good + "?next=" + value
                        : rule.path().replaceAll("\\{\\w+}", Matcher.quoteReplacement(value));
                RawHttp.Answer answer = send(rule.method().equals("PAGE") ? "GET" : "POST", address);
                if (answer.status() >= 500) {
                    failed.add(address);
                }
            }
        }
        assertThat(failed).isEmpty();
    }

    private static RawHttp.Answer send(String method, String address) {
        return RawHttp.send(URL, method, address, new byte[0], "Cookie: proofplay-token=admin", "Proofplay-Player: 1");
    }
}
