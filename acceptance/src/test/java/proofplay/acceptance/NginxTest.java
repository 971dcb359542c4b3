package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import proofplay.api.client.Polling;
import proofplay.testing.Calls;
import proofplay.testing.Receiver;
import proofplay.testing.Samples;

/** The shipped proxy, before stand-ins that name themselves. */
class NginxTest {
    private final Nginx nginx = new Nginx(Platform.folder());
    private final List<Receiver> replicas = new ArrayList<>();
    private volatile boolean busy;

    NginxTest() throws IOException {
        for (String service : Nginx.SERVICES) {
            for (String address : Nginx.REPLICAS) {
                replicas.add(new Receiver(
                        new InetSocketAddress(InetAddress.getByName(address), nginx.replicaPort(service)),
                        request -> new Receiver.Reply(busy ? 503 : 200, address, List.of())));
            }
        }
        for (String url : List.of(url("site"), url("site") + "api/", url("verifier-service"))) {
            assertThat(Polling.until(() -> Nginx.status(url), status -> status == 200, Samples.PATIENCE))
                    .isEqualTo(200);
        }
    }

    @AfterEach
    void stop() {
        nginx.close();
        replicas.forEach(Receiver::close);
    }

    @Test
    void aBrowserKeepsToOneReplicaWhileTheApiUsesBoth() {
        assertThat(answerers(url("site"))).hasSize(1);
        assertThat(answerers(url("site") + "api/")).hasSize(2);
    }

    @Test
    void verifiersThatWereBusyAreAskedAgainAtOnce() {
        busy = true;
        assertThat(IntStream.range(0, 3)
                        .map(i ->
                                Calls.raw("POST", url("verifier-service"), "{}").statusCode()))
                .containsOnly(503);

        busy = false;
        assertThat(Calls.raw("POST", url("verifier-service"), "{}").statusCode())
                .isEqualTo(200);
    }

    private String url(String name) {
        return "http://127.0.0.1:" + nginx.port(name) + "/";
    }

    private static Set<String> answerers(String url) {
        return IntStream.range(0, 8)
                .mapToObj(i -> Calls.raw("GET", url, "").body())
                .collect(Collectors.toSet());
    }
}
