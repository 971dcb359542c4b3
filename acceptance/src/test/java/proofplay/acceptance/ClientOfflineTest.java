package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.Polling;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.testing.Samples;

/** The client behind a relay to the real platform, which can be cut and which sees what the client sends. */
class ClientOfflineTest {
    @TempDir
    Path home;

    private final List<String> relayed = new CopyOnWriteArrayList<>();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private volatile boolean cut;
    private Platform platform;
    private Platform behindRelay;
    private HttpServer relay;
    private ClientWindow window;

    @BeforeEach
    void open() throws IOException {
        platform = Platform.shared();
        relay = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        relay.createContext("/", this::pass);
        relay.start();
        behindRelay = new Platform(
                platform.process(), platform.data(), relay.getAddress().getPort());
        window = new ClientWindow(home);
    }

    @AfterEach
    void close() {
        window.close();
        relay.stop(0);
        http.close();
    }

    @Test
    void aDownloadedLevelPlaysOfflineAndItsRunAndRatingAreSentOnceLater() throws IOException {
        String id = Samples.publish(platform.member(), Samples.level("On the train"));
        String player = window.signIn(behindRelay);
        window.play(id, "--server", behindRelay.url());
        window.await("On the train");
        cut = true;
        window.keys("Escape Down Down Down Down Down Return");
        window.await("About On the train");
        window.keys("Return");
        window.await("On the train");
        window.keys("space Tab space");
        window.await("Run queued");
        window.keys("Right Up Right Right Right Right Return");
        assertThat(Polling.until(this::queued, count -> count == 2, PATIENCE)).isEqualTo(2);

        window.play("--server", behindRelay.url());
        cut = false;

        assertThat(Polling.until(this::queued, count -> count == 0, PATIENCE)).isZero();
        assertThat(relayed)
                .filteredOn(line -> line.matches("POST .*/runs.*|PUT .*/rating.*"))
                .hasSize(2);
        assertThat(platform.signIn(player).level(id).myStars()).isEqualTo(5);
        assertThat(Polling.until(
                        () -> platform.visitor().leaderboard(id, 1, null, null).items(),
                        items -> !items.isEmpty(),
                        PATIENCE))
                .extracting(LeaderboardEntry::player)
                .containsExactly(player);
    }

    @Test
    void aLinkToANewServerSendsNothingBeforeItAsksAndNeverAToken() throws IOException {
        String id = Samples.publish(platform.member(), Samples.level("Elsewhere"));
        window.signIn(platform);
        window.play(
                "proofplay://play?server=" + URLEncoder.encode(behindRelay.url(), UTF_8) + "&level=" + id,
                "--server",
                platform.url());
        window.await("Connect to a new server\\?");
        assertThat(relayed).isEmpty();

        window.keys("Right Return");
        window.await("Elsewhere");

        assertThat(relayed).isNotEmpty().noneMatch(line -> line.contains("Bearer"));
    }

    private long queued() {
        try (Stream<Path> files = Files.walk(home.resolve("outbox"))) {
            return files.filter(file -> file.toString().endsWith(".json")).count();
        } catch (IOException | UncheckedIOException changing) {
            return -1;
        }
    }

    private void pass(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (cut) {
                return;
            }
            relayed.add(exchange.getRequestMethod() + " " + exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().get("Authorization"));
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(platform.url() + exchange.getRequestURI()))
                    .method(
                            exchange.getRequestMethod(),
                            HttpRequest.BodyPublishers.ofByteArray(
                                    exchange.getRequestBody().readAllBytes()));
            for (String name : List.of("Authorization", "Content-Type")) {
                exchange.getRequestHeaders()
                        .getOrDefault(name, List.of())
                        .forEach(value -> request.header(name, value));
            }
            HttpResponse<byte[]> answer = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            exchange.sendResponseHeaders(answer.statusCode(), answer.body().length == 0 ? -1 : answer.body().length);
            exchange.getResponseBody().write(answer.body());
        }
    }
}
