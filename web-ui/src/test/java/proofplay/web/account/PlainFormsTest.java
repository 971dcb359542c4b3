package proofplay.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Problem;
import proofplay.api.wire.account.SignInStep;
import proofplay.testing.Calls;
import proofplay.web.FakeLevelService;
import proofplay.web.RunningSite;

/** Signing in and registering, with no script and no session. */
class PlainFormsTest extends RunningSite {
    private static final String TYPED = "username=member&password=a+secret";

    @Test
    void signingInSetsTheCookieAloneAndLeadsBack() {
        SERVICE.answers("sign-ins", SignInStep.signedIn(new IssuedToken("member", "member"), List.of()));

        HttpResponse<String> answer = post("/sign-in?next=studio", "Origin", URL);

        assertThat(answer.headers().firstValue("Location")).hasValue("/studio");
        assertThat(answer.headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("proofplay-token=member;")
                .contains("HttpOnly");
        assertThat(post("/sign-in?next=//elsewhere.example").headers().firstValue("Location"))
                .hasValue("/");
    }

    @Test
    void aGeneratedPasswordLeadsToChoosingAnotherAndSignsNobodyIn() {
        SERVICE.answers(
                "sign-ins", new SignInStep(SignInStep.Next.CHOOSE_PASSWORD, "ticket", null, null, null, List.of()));

        HttpResponse<String> answer = post("/sign-in");

        assertThat(answer.headers().firstValue("Location")).hasValue("/sign-in/password");
        assertThat(answer.headers().allValues("Set-Cookie")).noneMatch(cookie -> cookie.startsWith("proofplay-token="));
    }

    @Test
    void aRefusalIsShownInTheReadersLanguageAndKeepsTheNameButNotThePassword() {
        SERVICE.on(
                "sign-ins",
                exchange -> FakeLevelService.send(
                        exchange, 401, new Problem("No", 401, "The username or password is wrong.", null, null)));

        HttpResponse<String> answer = post("/sign-in", "Accept-Language", "de");

        assertThat(answer.statusCode()).isEqualTo(401);
        assertThat(answer.body())
                .contains("value=\"member\"", "Der Benutzername oder das Passwort ist falsch.")
                .doesNotContain("secret");
    }

    @Test
    void registeringShowsTheCodesOnAPageThatNothingReplacesOrKeeps() {
        SERVICE.answers("accounts", Map.of("recoveryCodes", List.of("first-code")));
        SERVICE.answers("sign-ins", SignInStep.signedIn(new IssuedToken("member", "member"), List.of()));

        HttpResponse<String> answer = post("/register");

        assertThat(answer.body())
                .contains("first-code", "data-member=\"member\"")
                .doesNotContain("id=\"outlet\"");
        assertThat(answer.headers().firstValue("Cache-Control")).hasValue("no-store");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://elsewhere.example", "null"})
    void anotherSiteCannotSignAVisitorIn(String origin) {
        assertThat(post("/sign-in", "Origin", origin).statusCode()).isEqualTo(403);
        assertThat(SERVICE.calls()).isEmpty();
    }

    private static HttpResponse<String> post(String path, String... headers) {
        return Calls.raw(
                "POST",
                URL + path,
                TYPED,
                Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
                        .toArray(String[]::new));
    }
}
