package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.testing.Calls;
import proofplay.web.RunningSite;

class CorsTest extends RunningSite {
    private static final String ORIGIN = "https://games.example";

    @Test
    void aPageOfAnyOriginMayReadTheApiItsRefusalsIncluded() {
        SERVICE.answers("levels", List.of());

        for (String path : List.of("/api/v1/levels", "/api/v1/me")) {
            HttpHeaders headers = get(path, "Origin", ORIGIN).headers();
            assertThat(headers.allValues("Access-Control-Allow-Origin")).containsExactly("*");
            assertThat(headers.firstValue("Access-Control-Expose-Headers").orElseThrow())
                    .contains("ETag", "Retry-After");
            assertThat(headers.firstValue("Access-Control-Allow-Credentials")).isEmpty();
        }
    }

    @Test
    void aPreflightForABearerTokenPasses() {
        HttpResponse<String> answer = preflight("/api/v1/levels/bbbbbbbb");

        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(answer.headers().firstValue("Access-Control-Allow-Methods")).contains("PATCH");
        assertThat(answer.headers().firstValue("Access-Control-Allow-Headers").orElseThrow())
                .contains("authorization");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/media/me", "/player/me", "/settings"})
    void whatHonoursCookiesStaysClosed(String path) {
        assertThat(List.of(
                        preflight(path),
                        get(path, "Origin", ORIGIN, "Cookie", "proofplay-token=member", "Proofplay-Player", "1")))
                .allMatch(answer -> answer.headers()
                        .firstValue("Access-Control-Allow-Origin")
                        .isEmpty());
    }

    private static HttpResponse<String> preflight(String path) {
        return Calls.raw(
                "OPTIONS",
                URL + path,
                "",
                "Origin",
                ORIGIN,
                "Access-Control-Request-Method",
                "PATCH",
                "Access-Control-Request-Headers",
                "authorization,content-type");
    }
}
