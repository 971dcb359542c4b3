package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.testing.Samples;

class PublicApiTest {
    private final Platform platform;
    private final ProofplayClient visitor;
    private final ProofplayClient author;

    PublicApiTest() throws IOException {
        platform = Platform.shared();
        visitor = platform.visitor();
        author = platform.member();
    }

    @Test
    void everyStarterLevelIsListedOnceWhateverTheOrder() throws IOException {
        for (String sort : List.of("new", "top", "trending")) {
            List<String> titles = new ArrayList<>();
            String cursor = null;
            do {
                var page = visitor.levels(LevelQuery.ALL
                        .author("proofplay")
                        .game("synapse")
                        .tag("starter")
                        .sort(sort)
                        .limit(5)
                        .cursor(cursor));
                page.items().forEach(item -> titles.add(item.title()));
                cursor = page.next();
            } while (cursor != null);
            try (var files = Files.list(Samples.ROOT.resolve("levels/synapse"))) {
                assertThat(titles)
                        .doesNotHaveDuplicates()
                        .contains("First light")
                        .hasSize((int) files.count() / 2);
            }
        }
    }

    @Test
    void filesCarryAnETagAndTheApiDescribesItself() throws Exception {
        String file = "/api/v1/levels/" + publish(author, level("Cached")) + "/versions/1/file";
        assertThat(get(file, get(file, "\"none\"").headers().firstValue("ETag").orElseThrow())
                        .statusCode())
                .isEqualTo(304);
        assertThat(get("/api/v1/openapi.json", "\"none\"").body()).contains("/api/v1/levels/{id}/rating");
        assertThat(get("/api/docs", "\"none\"").body()).contains("swagger-ui");
    }

    private HttpResponse<String> get(String path, String etag) throws Exception {
        try (HttpClient http = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build()) {
            return http.send(
                    HttpRequest.newBuilder(URI.create(platform.url() + path))
                            .header("If-None-Match", etag)
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        }
    }
}
