package proofplay.web.edge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.Forwarding;
import proofplay.api.Json;
import proofplay.api.RequestIds;
import proofplay.api.wire.art.ArtPack;
import proofplay.testing.Calls;
import proofplay.testing.Samples;
import proofplay.web.FakeLevelService;
import proofplay.web.FakeLevelService.Call;
import proofplay.web.RunningSite;

class ApiProxyTest extends RunningSite {
    private static final String ART = "levels/cccccccc/versions/1/art";

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-www-form-urlencoded", "multipart/form-data; boundary=b"})
    void aBodyOfAnyTypeArrivesUntouched(String type) {
        SERVICE.on(
                "echo",
                exchange -> FakeLevelService.send(
                        exchange, 201, new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        HttpResponse<String> answer = Calls.raw("POST", URL + "/api/v1/echo", "a=b c&é", "Content-Type", type);

        assertThat(answer.statusCode()).isEqualTo(201);
        assertThat(answer.body()).isEqualTo(Json.write("a=b c&é"));
    }

    @Test
    void anAddressArrivesAsItWasSent() {
        String address = "/api/v1/accounts/%C3%A9?q=a+b%2Bc&tag&q=";
        get(address);

        assertThat(SERVICE.calls()).map(Call::address).containsExactly(address);
    }

    @Test
    void onlyListedHeadersGoIn() {
        get("/api/v1/levels", "Authorization", "Bearer own", "If-None-Match", "\"1\"", "Cookie", "a=b", "Other", "1");
        Headers sent = onlyCall().headers();

        assertThat(sent.get("Authorization")).containsExactly("Bearer own");
        assertThat(sent.get("If-None-Match")).containsExactly("\"1\"");
        assertThat(sent).doesNotContainKeys("Cookie", "Other");
    }

    @Test
    void theSiteAloneSaysWhoseRequestItIs() {
        get("/api/v1/levels", Forwarding.CLIENT, "192.0.2.1", Forwarding.SECRET, "own", RequestIds.HEADER, "trace-123");
        Headers sent = onlyCall().headers();

        assertThat(sent.get(Forwarding.CLIENT)).containsExactly("127.0.0.1");
        assertThat(sent.get(Forwarding.SECRET)).containsExactly(SECRET);
        assertThat(sent.get(RequestIds.HEADER)).containsExactly("trace-123");
    }

    @Test
    void onlyListedHeadersComeOut() {
        SERVICE.on("levels", exchange -> {
            exchange.getResponseHeaders().set("ETag", "\"1\"");
            exchange.getResponseHeaders().set("Set-Cookie", "a=b");
            FakeLevelService.send(exchange, 200, "");
        });

        assertThat(get("/api/v1/levels").headers().map()).containsKey("etag").doesNotContainKey("set-cookie");
    }

    @Test
    void aLocationLeadsToTheSiteAndIsNotFollowed() {
        SERVICE.on("old", exchange -> {
            exchange.getResponseHeaders().set("Location", SERVICE.url() + "/api/v1/new");
            exchange.sendResponseHeaders(302, -1);
        });

        assertThat(get("/api/v1/old").headers().firstValue("Location")).hasValue("/api/v1/new");
    }

    @Test
    void theCookieCountsForNothingInTheApi() {
        assertThat(getAs("member", "/api/v1/me").statusCode()).isEqualTo(401);
        assertThat(onlyCall().headers()).doesNotContainKey("Authorization");
    }

    @Test
    void mediaIsReadAsWhoeverTheCookieSays() {
        getAs("member", "/media/levels/cccccccc/versions/1/thumbnail");

        assertThat(onlyCall().address()).isEqualTo("/api/v1/levels/cccccccc/versions/1/thumbnail");
        assertThat(onlyCall().headers().get("Authorization")).containsExactly("Bearer member");
    }

    @Test
    void mediaChangesNothing() {
        Calls.raw("DELETE", URL + "/media/me", "", "Cookie", "proofplay-token=member");

        assertThat(SERVICE.calls()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/../actuator", "/api/%2e%2e/actuator", "/media/../actuator"})
    void noPathLeavesTheApi(String path) {
        assertThat(get(path).statusCode()).isEqualTo(400);
        assertThat(SERVICE.calls()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"me/drafts, 6", "levels, 22", "admin/games, 8"})
    void aBodyOverItsLimitIsNotPassedOn(String route, int mebibytes) {
        HttpResponse<String> answer = Calls.raw("POST", URL + "/api/v1/" + route, "x".repeat((mebibytes << 20) + 1));

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("the limit of " + mebibytes + " MiB");
        assertThat(SERVICE.calls()).isEmpty();
    }

    @Test
    void artMayBeAsLargeAsItsOwnLimit() {
        SERVICE.on(
                ART,
                exchange -> FakeLevelService.send(
                        exchange, 202, exchange.getRequestBody().transferTo(OutputStream.nullOutputStream())));

        assertThat(Calls.raw("PUT", URL + "/api/v1/" + ART, "x".repeat(ArtPack.MAX_BYTES))
                        .body())
                .isEqualTo(String.valueOf(ArtPack.MAX_BYTES));
        assertThat(Calls.raw("PUT", URL + "/api/v1/" + ART, "x".repeat(ArtPack.MAX_BYTES + 1))
                        .body())
                .contains(ArtPack.TOO_LARGE);
    }

    @Test
    void artIsPassedOnBeforeAllOfItHasCome() throws IOException {
        CompletableFuture<Integer> firstByte = new CompletableFuture<>();
        SERVICE.on(ART, exchange -> {
            firstByte.complete(exchange.getRequestBody().read());
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            exchange.sendResponseHeaders(202, -1);
        });
        byte[] half = "x".repeat(1 << 20).getBytes(UTF_8);
        URI site = URI.create(URL);
        try (Socket socket = new Socket(site.getHost(), site.getPort())) {
            OutputStream out = socket.getOutputStream();
            out.write("PUT /api/v1/%s HTTP/1.1\r\nHost: site\r\nContent-Length: %d\r\n\r\n"
                    .formatted(ART, 2 * half.length)
                    .getBytes(UTF_8));
            out.write(half);
            assertThat(firstByte).succeedsWithin(Samples.PATIENCE).isEqualTo((int) 'x');

            out.write(half);
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 202");
        }
    }

    @Test
    void whileLevelServiceIsDownCallersAreToldWhenToTryAgain() {
        SERVICE.goDown();
        HttpResponse<String> answer = get("/api/v1/levels");

        assertThat(answer.statusCode()).isEqualTo(503);
        assertThat(answer.headers().firstValue("Retry-After")).hasValue("5");
        assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(answer.body()).contains("The level service is not answering.");
    }

    private static Call onlyCall() {
        assertThat(SERVICE.calls()).hasSize(1);
        return SERVICE.calls().getFirst();
    }
}
