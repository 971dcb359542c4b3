package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunStatus;
import proofplay.db.EmbeddedDatabase;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

/** Two of each service, started at once on one empty PostgreSQL, behind the nginx configuration in deploy/. */
@Order(Platform.LATE)
class ReplicasTest {
    private static final Map<String, List<Process>> RUNNING = new HashMap<>();
    private static final Map<String, Integer> PORTS = new HashMap<>();

    private static Path home;
    private static EmbeddedDatabase database;
    private static Platform site;

    @BeforeAll
    static void start() throws IOException {
        Needs.LINUX.orSkip();
        Platform.shared();
        home = Platform.folder();
        Platform.lendPostgres(home);
        database = EmbeddedDatabase.start(home.resolve("database"));
        Files.writeString(home.resolve("lesson.yaml"), level("Lesson"));
        Files.writeString(home.resolve("lesson.solution.json"), SOLUTION);
        StringBuilder upstreams = new StringBuilder();
        for (String service : List.of("level-service", "verifier-service", "web-ui")) {
            upstreams.append("upstream %s { server 127.0.0.1:%d; server 127.0.0.1:%d; }%n"
                    .formatted(service, port(service + 0), port(service + 1)));
            RUNNING.put(service, List.of(launch(service, 0), launch(service, 1)));
        }
        upstreams.append("upstream pages { hash $remote_addr consistent; server 127.0.0.1:%d; server 127.0.0.1:%d; }"
                .formatted(port("web-ui0"), port("web-ui1")));
        Files.copy(Samples.ROOT.resolve("deploy/nginx/proofplay.conf"), home.resolve("proofplay.conf"));
        Map.of(
                        "upstreams",
                        upstreams.toString(),
                        "public",
                        listen("site") + tls(),
                        "level-service",
                        listen("level-service"),
                        "verifier-service",
                        listen("verifier-service"))
                .forEach(ReplicasTest::include);
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + home.resolve(kind) + ";")
                .collect(Collectors.joining());
        Files.writeString(
                home.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http { access_log off; " + temporary
                        + " include proofplay.conf; }");
        Process nginx = new ProcessBuilder(
                        "/usr/sbin/nginx", "-p", home.toString(), "-e", "nginx.log", "-c", "nginx.conf")
                .inheritIO()
                .start();
        RUNNING.put("nginx", List.of(nginx));
        site = new Platform(nginx, home, port("site"));
        for (String replica : List.of(
                "level-service0", "level-service1", "verifier-service0", "verifier-service1", "web-ui0", "web-ui1")) {
            assertThat(Polling.until(() -> isReady(replica), ready -> ready, PATIENCE.multipliedBy(3)))
                    .as(replica)
                    .isTrue();
        }
    }

    @AfterAll
    static void stop() throws IOException {
        RUNNING.values().stream()
                .flatMap(List::stream)
                .map(Process::destroyForcibly)
                .forEach(process -> process.onExit().join());
        if (database != null) {
            database.close();
        }
    }

    @Test
    void whatIsDoneOnceIsDoneOnceAndLimitsAreShared() throws IOException {
        ProofplayClient author = site.member();
        List<String> ids = together(i -> publish(author, level("Replicated")));
        String name = author.me().username();
        Polling.until(() -> author.solver().daily().items(), daily -> daily.size() == 2, PATIENCE);

        assertThat(author.levels(LevelQuery.ALL.author("proofplay")).items())
                .extracting(LevelSummary::game)
                .containsExactlyInAnyOrder("synapse", "synapse", "dusk");
        assertThat(author.community().notifications(null).items())
                .map(notice -> notice.level().id())
                .containsExactlyInAnyOrderElementsOf(ids);
        assertThat(IntStream.range(0, 12)
                        .mapToObj(i -> status(() -> site.visitor().signIn(new Credentials(name, "a wrong guess")))))
                .filteredOn(status -> status == 401)
                .hasSize(10);
        for (String replica : List.of("level-service0", "level-service1")) {
            assertThat(site.log(replica)).contains("POST /api/v1/tokens 401");
        }
    }

    @Test
    void oneOfEachCanGoWhileAPageIsOpenOverTls() throws IOException {
        ProofplayClient author = site.member();
        try (Tab tab = Tab.visitor(new Browser.NewContextOptions().setIgnoreHTTPSErrors(true))) {
            Response first = tab.page().navigate("https://localhost:" + port("tls") + "/sign-in?next=studio");
            assertThat(first.headers()).containsKey("strict-transport-security");
            tab.fill("Username", author.me().username());
            tab.fill("Password", PASSWORD);
            tab.press("Sign in");
            tab.page().locator("html[data-live]").waitFor();
            tab.lists("h1", "Studio");
            assertThat(tab.page().context().cookies()).isNotEmpty().allMatch(cookie -> cookie.secure);
            tab.page().evaluate("window.first = true");

            Stream.of(
                            RUNNING.get("level-service").getFirst(),
                            RUNNING.get("verifier-service").getFirst(),
                            replicaWithPages())
                    .map(Process::destroyForcibly)
                    .forEach(process -> process.onExit().join());

            assertThat(play(author, publish(author, level("Still here")), SOLUTION)
                            .status())
                    .isEqualTo(RunStatus.ACCEPTED);
            tab.press("7 days");
            tab.page().waitForFunction("!window.first");
            tab.lists("h1", "Studio");
            tab.sees("Still here");
        }
    }

    private static Process replicaWithPages() {
        Calls.raw("POST", site.url() + "/which-replica", "");
        List<Integer> asked = Polling.until(
                () -> Stream.of(0, 1)
                        .filter(replica -> site.log("web-ui" + replica).contains("/which-replica"))
                        .toList(),
                found -> !found.isEmpty(),
                PATIENCE);
        return RUNNING.get("web-ui").get(asked.getFirst());
    }

    private static String tls() {
        String request =
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem";
        Platform.Result made = Platform.run(new ProcessBuilder("sh", "-c", request).directory(home.toFile()), "");
        assertThat(made.exit()).as(made.err()).isZero();
        return "listen 127.0.0.1:" + port("tls") + " ssl; ssl_certificate cert.pem; ssl_certificate_key key.pem;";
    }

    private static Process launch(String service, int replica) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:SharedArchiveFile=" + Samples.ROOT.resolve(service + "/target/" + service + ".jsa"),
                "-Xlog:cds*=off",
                "-jar",
                Samples.ROOT.resolve(service + "/target/" + service + ".jar").toString());
        java.environment().putAll(database.address().asEnvironment());
        java.environment()
                .putAll(Map.of(
                        "SERVER_PORT",
                        "" + port(service + replica),
                        "PROOFPLAY_SITE_SECRET",
                        "secret of the site " + home,
                        "PROOFPLAY_VERIFIER_SECRET",
                        "of-the-verifier-" + home.getFileName(),
                        "PROOFPLAY_ADMIN_PASSWORD",
                        PASSWORD,
                        "PROOFPLAY_STARTER_LEVELS",
                        home.toString(),
                        "PROOFPLAY_TRUSTED_PROXIES",
                        "127.0.0.1/32",
                        "PROOFPLAY_LEVEL_SERVICE_URL",
                        "http://127.0.0.1:" + port("level-service"),
                        "PROOFPLAY_VERIFIER_URL",
                        "http://127.0.0.1:" + port("verifier-service")));
        return java.redirectErrorStream(true)
                .redirectOutput(home.resolve(service + replica + ".log").toFile())
                .start();
    }

    private static boolean isReady(String replica) {
        try {
            return Calls.raw("GET", "http://127.0.0.1:" + port(replica) + "/readyz", "")
                            .statusCode()
                    == 200;
        } catch (CompletionException notYet) {
            return false;
        }
    }

    private static String listen(String name) {
        return "listen 127.0.0.1:" + port(name) + ";";
    }

    private static void include(String name, String text) {
        try {
            Files.writeString(home.resolve(name + ".conf"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int port(String name) {
        return PORTS.computeIfAbsent(name, key -> {
            try {
                return EmbeddedDatabase.freePort();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
