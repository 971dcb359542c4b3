package proofplay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import proofplay.api.Json;

/** An HTTP server on loopback that keeps what it is sent, and answers as it is told. */
public final class Receiver implements AutoCloseable {
    private final HttpServer server;
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    /** What came. */
    public record Request(URI address, Headers headers, String body, Instant at) {}

    /** {@code headers} are names and values in turn. */
    public record Reply(int status, String body, List<String> headers) {
        public static Reply of(int status, String... headers) {
            return new Reply(status, "{}", List.of(headers));
        }

        public static Reply json(Object value) {
            return new Reply(200, Json.write(value), List.of());
        }
    }

    public Receiver(Function<Request, Reply> answers) throws IOException {
        this(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), answers);
    }

    public Receiver(InetSocketAddress address, Function<Request, Reply> answers) throws IOException {
        server = HttpServer.create(address, 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                Request request = new Request(
                        exchange.getRequestURI(),
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                        Instant.now());
                Reply reply = answers.apply(request);
                requests.add(request);
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                for (int i = 0; i < reply.headers().size(); i += 2) {
                    exchange.getResponseHeaders()
                            .set(reply.headers().get(i), reply.headers().get(i + 1));
                }
                byte[] body = reply.body().getBytes(UTF_8);
                exchange.sendResponseHeaders(reply.status(), body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
    }

    public String url() {
        return "http://" + server.getAddress().getAddress().getHostAddress() + ":"
                + server.getAddress().getPort();
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
