package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import proofplay.api.Forwarding;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.db.EmbeddedDatabase;
import proofplay.testing.Calls;

/** A platform as an operator first starts it: limits on, no password given, and a database of their own. A proxy in front of it would be at 127.0.0.2. */
@Order(Platform.FIRST)
class GuardsTest {
    private static EmbeddedDatabase database;
    private static Platform platform;

    @BeforeAll
    static void start() throws IOException {
        database = EmbeddedDatabase.start(Platform.folder());
        Map<String, String> settings = new HashMap<>(database.address().asEnvironment());
        settings.putAll(Map.of(
                "PROOFPLAY_RATE_LIMITS",
                "on",
                "PROOFPLAY_SOLVER_SECONDS",
                "1",
                "PROOFPLAY_ADMIN_PASSWORD",
                "",
                "PROOFPLAY_TRUSTED_PROXIES",
                "127.0.0.2/32"));
        platform = Platform.start(Platform.folder(), settings);
    }

    @AfterAll
    static void stop() throws IOException {
        platform.stop();
        database.close();
    }

    @Test
    void noDatabaseIsMadeWhereOneIsNamed() {
        assertThat(platform.data().resolve("database/cluster")).doesNotExist();
    }

    @Test
    void theFirstAdminsPasswordIsShownOnceAndKeptNowhere() {
        assertThat(admin().me().role()).isEqualTo(Role.ADMIN);
        assertThat(platform.data().resolve("first-admin.txt")).doesNotExist();
        assertThat(platform.log("level-service")).doesNotContain(shownPassword());
    }

    @Test
    void noHeaderEscapesTheLimitOnWrongPasswords() {
        String guess = Json.write(new Credentials(platform.member().me().username(), "a wrong guess"));
        List<HttpResponse<String>> answers = IntStream.range(0, 13)
                .mapToObj(i -> Calls.raw(
                        "POST",
                        platform.url() + "/api/v1/tokens",
                        guess,
                        "X-Forwarded-For",
                        "192.0.2." + i,
                        Forwarding.CLIENT,
                        "192.0.2." + i,
                        Forwarding.SECRET,
                        ""))
                .toList();

        assertThat(answers.subList(0, 10)).allMatch(answer -> answer.statusCode() == 401);
        assertThat(answers.getLast().statusCode()).isEqualTo(429);
        assertThat(answers.getLast().headers().firstValueAsLong("Retry-After").orElseThrow())
                .isBetween(1L, 61L);
    }

    @Test
    void clientsBehindANamedProxyAreCountedApart() throws IOException {
        Needs.LINUX.orSkip();
        try (HttpClient proxy = HttpClient.newBuilder()
                .localAddress(InetAddress.getByName("127.0.0.2"))
                .version(HttpClient.Version.HTTP_1_1)
                .build()) {
            Function<String, HttpResponse<Void>> register = chain -> proxy.sendAsync(
                            HttpRequest.newBuilder(
                                            URI.create("http://127.0.0.1:" + platform.port() + "/api/v1/accounts"))
                                    .headers(
                                            "X-Forwarded-For",
                                            chain,
                                            "X-Forwarded-Proto",
                                            "https",
                                            "Content-Type",
                                            "application/json")
                                    .POST(HttpRequest.BodyPublishers.ofString("{}"))
                                    .build(),
                            HttpResponse.BodyHandlers.discarding())
                    .join();

            assertThat(IntStream.range(0, 32)
                            .mapToObj(i -> register.apply("198.51.100." + i + ", 192.0.2.1")
                                    .statusCode()))
                    .startsWith(422)
                    .endsWith(429);
            assertThat(register.apply("192.0.2.2").statusCode()).isEqualTo(422);
            assertThat(register.apply("192.0.2.2").headers().firstValue("Strict-Transport-Security"))
                    .isPresent();
        }
    }

    @Test
    void theCookieOpensPagesButNotTheApiAndOtherSitesChangeNothing() {
        String cookie =
                "proofplay-token=" + platform.token(platform.member().me().username());
        HttpResponse<String> page = Calls.raw("GET", platform.url() + "/settings", "", "Cookie", cookie);

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("frame-ancestors 'none'");
        assertThat(Calls.raw("PUT", platform.url() + "/api/v1/me/profile", "{}", "Cookie", cookie)
                        .statusCode())
                .isEqualTo(401);
        assertThat(Calls.raw(
                                "POST",
                                platform.url() + "/?v-r=uidl",
                                "{}",
                                "Cookie",
                                cookie,
                                "Sec-Fetch-Site",
                                "cross-site")
                        .statusCode())
                .isEqualTo(403);
        assertThat(Calls.raw("POST", platform.url() + "/?v-r=uidl", "x".repeat(13 << 20))
                        .statusCode())
                .isEqualTo(413);
        assertThat(Calls.raw("POST", platform.url() + "/api/v1/device-tokens", " ".repeat(65 << 10))
                        .statusCode())
                .isEqualTo(413);
    }

    private static ProofplayClient admin() {
        return platform.visitor()
                .withToken(platform.visitor()
                        .signIn(new Credentials("admin", shownPassword()))
                        .token());
    }

    private static String shownPassword() {
        return Pattern.compile("password (\\S+)")
                .matcher(platform.log("up"))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
