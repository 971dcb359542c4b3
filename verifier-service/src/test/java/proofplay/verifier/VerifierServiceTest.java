package proofplay.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalManagementPort;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import proofplay.api.Json;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"proofplay.verifier.secret=" + VerifierServiceTest.SECRET, "proofplay.verifier.budget=20"})
class VerifierServiceTest {
    static final String SECRET = "a-secret-for-this-test";
    private static final String LEVEL = """
            {"format": 1, "game": "synapse", "title": "One link", "width": 3, "height": 3, "nodes": [
              {"id": "sun", "type": "emitter", "at": [0, 1], "charge": "positive"},
              {"id": "lamp", "type": "bulb", "at": [2, 1], "charge": "positive"}]}""";
    private static final String LINK = "[\"sun\", \"lamp\"]";

    @LocalServerPort
    private int port;

    @LocalManagementPort
    private int managementPort;

    @Test
    void aWinComesBackWithTheSimulationsMetrics() throws Exception {
        VerifyResponse answer = verify(LEVEL, LINK, false);

        assertThat(answer.verdict()).isEqualTo("solved");
        assertThat(answer.metrics()).isEqualTo(Map.of("moves", 0L, "links", 1L, "ticks", 2L));
        assertThat(answer.thumbnail()).isNull();
    }

    @Test
    void aFailureSaysWhatToMend() throws Exception {
        assertThat(verify(LEVEL, "", false).message()).contains("\"lamp\" stays dark");
        assertThat(verify(LEVEL, "[\"lamp\", \"sun\"]", false).reason()).isEqualTo("over-capacity");
        assertThat(verify("title: nothing else", LINK, false).reason()).isEqualTo("invalid-file");
    }

    @Test
    void aSimulationStopsAtItsBudget() throws Exception {
        String manyLinks = String.join(",", Collections.nCopies(30, LINK));

        assertThat(verify(LEVEL, manyLinks, false).reason()).isEqualTo("over-budget");
    }

    @Test
    void theThumbnailIsDrawnFromTheLevel() throws Exception {
        String picture = verify(LEVEL, LINK, true).thumbnail();
        var image = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(picture)));

        assertThat(image.getWidth()).isEqualTo(640);
        assertThat(verify(LEVEL, LINK, true).thumbnail()).isEqualTo(picture);
        assertThat(verify(LEVEL.replace("[2, 1]", "[2, 2]"), LINK, true).thumbnail())
                .isNotEqualTo(picture);
    }

    @Test
    void onlyThePlatformsSecretGetsIn() throws Exception {
        assertThat(post("", "{}").statusCode()).isEqualTo(401);
        assertThat(post("Bearer " + SECRET + "x", "{}").statusCode()).isEqualTo(401);
    }

    @Test
    void aShortSecretIsRefusedAtTheStart() {
        assertThatThrownBy(() -> new SecretAuthentication("")).hasMessageContaining("PROOFPLAY_VERIFIER_SECRET");
    }

    @Test
    void aCallerWithoutTheSecretIsToldWhatToSend() throws Exception {
        HttpResponse<String> refusal = get(port, VerifyRequest.PATH, null);

        assertThat(refusal.statusCode()).isEqualTo(401);
        assertThat(refusal.headers().firstValue("WWW-Authenticate")).hasValue("Bearer");
        assertThat(refusal.body()).contains("This service needs the platform's secret.");
    }

    @Test
    void everyRouteIsOpenToThePlatformAndToNobodyElse(
            @Autowired @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes)
            throws Exception {
        List<String> paths = routes.getHandlerMethods().entrySet().stream()
                .filter(route -> route.getValue()
                        .getBeanType()
                        .getPackage()
                        .equals(getClass().getPackage()))
                .flatMap(route -> route.getKey().getPatternValues().stream())
                .toList();

        assertThat(paths).contains(VerifyRequest.PATH);
        for (String path : paths) {
            assertThat(post(path, "Bearer " + SECRET, "{}").statusCode())
                    .as(path)
                    .isNotIn(401, 403);
            assertThat(post(path, "Bearer wrong", "{}").statusCode()).as(path).isEqualTo(401);
        }
    }

    @Test
    void anAddressWithNoRuleIsDeniedEvenToThePlatform() throws Exception {
        assertThat(get(port, "/other", "Bearer " + SECRET).statusCode()).isEqualTo(403);
    }

    @Test
    void healthChecksAnswerWhateverIsSent() throws Exception {
        assertThat(get(port, "/livez", null).statusCode()).isEqualTo(200);
        assertThat(get(port, "/readyz", "Bearer wrong").statusCode()).isEqualTo(200);
    }

    @Test
    void theActuatorIsOpenOnTheManagementPortAlone() throws Exception {
        assertThat(get(managementPort, "/actuator/health", null).statusCode()).isEqualTo(200);
        assertThat(get(port, "/actuator/health", null).statusCode()).isEqualTo(401);
    }

    @Test
    void aMalformedOrOversizedRequestIsRefused() throws Exception {
        assertThat(post("Bearer " + SECRET, "{\"thumbnail\": true}").statusCode())
                .isEqualTo(400);
        assertThat(post("Bearer " + SECRET, " ".repeat(Requests.MAX_BODY + 1)).statusCode())
                .isEqualTo(413);
    }

    private VerifyResponse verify(String level, String links, boolean thumbnail) throws Exception {
        String solution = "{\"format\": 1, \"game\": \"synapse\", \"links\": [" + links + "]}";
        var response = post("Bearer " + SECRET, Json.write(new VerifyRequest(level, solution, thumbnail)));
        assertThat(response.statusCode()).isEqualTo(200);
        return Json.MAPPER.readValue(response.body(), VerifyResponse.class);
    }

    private static HttpResponse<String> get(int port, String path, @Nullable String authorization) throws Exception {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
        if (authorization != null) {
            request.header("Authorization", authorization);
        }
        try (HttpClient http = HttpClient.newHttpClient()) {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        }
    }

    private HttpResponse<String> post(String authorization, String body) throws Exception {
        return post(VerifyRequest.PATH, authorization, body);
    }

    private HttpResponse<String> post(String path, String authorization, String body) throws Exception {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Authorization", authorization)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        try (HttpClient http = HttpClient.newHttpClient()) {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        }
    }
}
