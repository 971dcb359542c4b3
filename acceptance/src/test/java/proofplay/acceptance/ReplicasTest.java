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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.springframework.context.ConfigurableApplicationContext;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.SettingValues;
import proofplay.db.EmbeddedDatabase;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

/** Two of each service, started at once on one empty PostgreSQL, behind the nginx configuration in deploy/. */
@Order(Platform.LATE)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Execution(ExecutionMode.CONCURRENT)
class ReplicasTest {
    private static final Map<String, List<Process>> RUNNING = new HashMap<>();

    private static Path home;
    private static EmbeddedDatabase database;
    private static Nginx nginx;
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
        nginx = new Nginx(home);
        for (String service : Nginx.SERVICES) {
            RUNNING.put(service, List.of(launch(service, 0), launch(service, 1)));
        }
        site = new Platform(nginx.process, home, nginx.port("site"));
        for (String service : Nginx.SERVICES) {
            for (String address : Nginx.REPLICAS) {
                String url = "http://" + address + ":" + nginx.replicaPort(service) + "/readyz";
                assertThat(Polling.until(() -> Nginx.status(url), status -> status == 200, PATIENCE.multipliedBy(3)))
                        .as(service)
                        .isEqualTo(200);
            }
        }
    }

    @AfterAll
    static void stop() throws IOException {
        RUNNING.values().stream()
                .flatMap(List::stream)
                .map(Process::destroyForcibly)
                .forEach(process -> process.onExit().join());
        if (nginx != null) {
            nginx.close();
        }
        if (database != null) {
            database.close();
        }
    }

    @Test
    @Execution(ExecutionMode.SAME_THREAD)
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
    @Execution(ExecutionMode.SAME_THREAD)
    void aNewSiteBecomesANamedOneThatAMemberJoinsByInvitationThroughOpenIdConnect() throws IOException {
        int port = EmbeddedDatabase.freePort();
        ProofplayClient admin = site.admin();
        try (ConfigurableApplicationContext provider = OidcServer.start(port, site.url() + Provider.RETURN_PATH);
                Tab operator = Tab.visitor(site, new Browser.NewContextOptions());
                Tab newcomer = Tab.visitor(site, new Browser.NewContextOptions())) {
            Founding founding = new Founding(site.url(), operator, newcomer);
            founding.nameTheSite(Samples.ROOT.resolve("docs/images/editor-orbit.png"));
            String invitation = founding.admitByInvitationThrough("http://127.0.0.1:" + port);
            assertThat(status(site::member)).isEqualTo(403);

            founding.join(invitation);
            founding.addASecondFactorAndSignInWithIt();

            assertThat(admin.site().invitations().items()).singleElement().matches(used -> used.used() == 1);
        } finally {
            admin.site().change(SettingValues.of(Map.of("registration", "open")));
        }
    }

    @Test
    @Execution(ExecutionMode.SAME_THREAD)
    @Order(Integer.MAX_VALUE)
    void oneOfEachCanGoWhileAPageIsOpenOverTls() throws IOException {
        ProofplayClient author = site.member();
        try (Tab tab = Tab.visitor(site, new Browser.NewContextOptions().setIgnoreHTTPSErrors(true))) {
            Response first = tab.page().navigate("https://localhost:" + nginx.port("tls") + "/sign-in?next=studio");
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

    private static Process launch(String service, int replica) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-XX:+UseSerialGC",
                "-XX:SharedArchiveFile=" + Samples.ROOT.resolve(service + "/target/" + service + ".jsa"),
                "-Xlog:cds*=off",
                "-jar",
                Samples.ROOT.resolve(service + "/target/" + service + ".jar").toString());
        java.environment().putAll(database.address().asEnvironment());
        java.environment()
                .putAll(Map.of(
                        "SERVER_PORT",
                        "" + nginx.replicaPort(service),
                        "SERVER_ADDRESS",
                        Nginx.REPLICAS.get(replica),
                        "PROOFPLAY_SITE_SECRET",
                        "secret of the site " + home,
                        "PROOFPLAY_VERIFIER_SECRET",
                        "of-the-verifier-" + home.getFileName(),
                        "PROOFPLAY_ADMIN_PASSWORD",
                        PASSWORD,
                        "PROOFPLAY_STARTER_LEVELS",
                        home.toString(),
                        "PROOFPLAY_TRUSTED_PROXIES",
                        "127.0.0.0/8",
                        "PROOFPLAY_LEVEL_SERVICE_URL",
                        "http://127.0.0.1:" + nginx.port("level-service"),
                        "PROOFPLAY_VERIFIER_URL",
                        "http://127.0.0.1:" + nginx.port("verifier-service")));
        return java.redirectErrorStream(true)
                .redirectOutput(home.resolve(service + replica + ".log").toFile())
                .start();
    }
}
