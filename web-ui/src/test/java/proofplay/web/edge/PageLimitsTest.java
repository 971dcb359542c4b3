package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.testing.Calls;
import proofplay.web.RunningSite;

class PageLimitsTest extends RunningSite {
    private static final String PAGE = URL + "/?v-r=uidl";

    @ParameterizedTest
    @ValueSource(strings = {"cross-site", "same-site"})
    void aPageTakesNoChangeFromAnotherSite(String site) {
        HttpResponse<String> answer = Calls.raw("POST", PAGE, "{}", "Sec-Fetch-Site", site);

        assertThat(answer.statusCode()).isEqualTo(403);
        assertThat(answer.body()).contains("Pages take changes only from this site.");
    }

    @Test
    void anotherSiteMayLinkToAPage() {
        assertThat(get("/", "Sec-Fetch-Site", "cross-site").statusCode()).isEqualTo(200);
    }

    @Test
    void aRequestToAPageHasTwelveMebibytesAtMost() {
        HttpResponse<String> answer = Calls.raw("POST", PAGE, "x".repeat((12 << 20) + 1));

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("the limit of 12 MiB");
    }

    @Test
    void aRequestToAPageMustStateItsLength() throws Exception {
        HttpRequest chunked = HttpRequest.newBuilder(URI.create(PAGE))
                .version(HttpClient.Version.HTTP_1_1)
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[2])))
                .build();
        try (HttpClient http = HttpClient.newHttpClient()) {
            assertThat(http.send(chunked, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(411);
        }
    }
}
