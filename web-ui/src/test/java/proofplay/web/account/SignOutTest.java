package proofplay.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import proofplay.testing.Calls;
import proofplay.web.RunningSite;

class SignOutTest extends RunningSite {
    @Test
    void aPlainFormSignsOutAndRevokesTheToken() {
        assertThat(getAs("member", "/sign-out").headers().allValues("Set-Cookie"))
                .as("a link alone signs nobody out")
                .noneMatch(cookie -> cookie.startsWith("proofplay-token"));

        assertSignsOut("member");
        assertThat(SERVICE.calls()).anyMatch(call -> call.method().equals("DELETE"));
    }

    @Test
    void theCookieGoesAlsoAtARepeatAndWhileLevelServiceIsDown() {
        assertSignsOut("lapsed");
        SERVICE.goDown();
        assertSignsOut("member");
    }

    private static void assertSignsOut(String token) {
        HttpResponse<String> answer =
                Calls.raw("POST", URL + "/sign-out", "", "Cookie", "proofplay-token=" + token, "Origin", URL);

        assertThat(answer.statusCode()).isEqualTo(303);
        assertThat(answer.headers().allValues("Set-Cookie"))
                .anyMatch(cookie -> cookie.startsWith("proofplay-token=;") && cookie.contains("Max-Age=0"));
    }
}
