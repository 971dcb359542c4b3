package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.web.RunningSite;

class HeadersTest extends RunningSite {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/settings",
                "/styles/theme.css",
                "/player/player.js",
                "/levels/cccccccc/play",
                "/api/v1/me",
                "/media/me",
                "/downloads/none"
            })
    void everyKindOfResponseHasTheSecurityHeaders(String path) {
        HttpHeaders headers = get(path).headers();

        assertThat(headers.allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .startsWith("default-src 'self';")
                .endsWith("frame-ancestors 'none'");
        assertThat(headers.allValues("X-Frame-Options")).containsExactly("DENY");
        assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
        assertThat(headers.allValues("Referrer-Policy")).containsExactly("same-origin");
    }

    @Test
    void theEmbeddedPlayerMayBeFramedAndRunsNoInlineScript() {
        HttpHeaders headers = get("/levels/cccccccc/embed").headers();

        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .endsWith("frame-ancestors *")
                .doesNotContain("'unsafe-inline'", "'unsafe-eval'");
        assertThat(headers.firstValue("X-Frame-Options")).isEmpty();
    }

    @Test
    void strictTransportSecurityIsSentOverTlsAlone() {
        assertThat(get("/", "X-Forwarded-Proto", "https").headers().allValues("Strict-Transport-Security"))
                .containsExactly("max-age=31536000");
        assertThat(get("/").headers().allValues("Strict-Transport-Security")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/styles/theme.css", "/images/mark.svg", "/player/player.js", "/api/v1/me"})
    void nothingForbidsABrowserToKeepAFile(String path) {
        HttpHeaders headers = get(path).headers();

        assertThat(headers.allValues("Cache-Control")).noneMatch(value -> value.contains("no-store"));
        assertThat(headers.firstValue("Pragma")).isEmpty();
    }
}
