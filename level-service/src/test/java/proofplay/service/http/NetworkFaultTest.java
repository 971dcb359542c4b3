package proofplay.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class NetworkFaultTest {
    @Test
    void aSilentServerAndOneThatIsGoneAreToldApart() throws IOException {
        int port;
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = silent.getLocalPort();
            assertThat(NetworkFault.of(failure(port, Duration.ofMillis(50)))).isEqualTo("it took too long");
        }
        assertThat(NetworkFault.of(failure(port, Duration.ofMinutes(1)))).isEqualTo("no connection could be made");
    }

    @Test
    void anyOtherFaultIsNamedWithoutItsMessage() {
        assertThat(NetworkFault.of(new IllegalStateException(new IOException("what the server wrote"))))
                .isEqualTo("IOException");
    }

    private static Throwable failure(int port, Duration patience) {
        try (HttpClient client = HttpClient.newHttpClient()) {
            return catchThrowable(() -> client.send(
                    HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port))
                            .timeout(patience)
                            .build(),
                    HttpResponse.BodyHandlers.discarding()));
        }
    }
}
