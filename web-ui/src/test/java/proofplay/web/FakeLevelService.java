package proofplay.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Problem;
import proofplay.api.wire.Role;
import proofplay.api.wire.site.SiteInfo;

/** A loopback server in level-service's place. It knows the accounts and answers that a test gives it, and 404 otherwise. */
public final class FakeLevelService {
    private final HttpServer server;
    private final Map<String, AccountInfo> accounts = new ConcurrentHashMap<>();
    private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile boolean down;

    /** A request that arrived, with its path and query as they were sent. */
    public record Call(String method, String address, Headers headers) {}

    FakeLevelService() {
        // Without this, each answer waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.start();
    }

    public String url() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    /** Makes or changes an account, whose token is its name. */
    public void account(String name, Role role, @Nullable String restriction) {
        accounts.put("Bearer " + name, new AccountInfo(name, Instant.EPOCH, role, restriction, 0));
    }

    /** Answers a path below {@code /api/v1/} with a value as JSON. */
    public void answers(String path, Object value) {
        on(path, exchange -> send(exchange, 200, value));
    }

    public void on(String path, HttpHandler handler) {
        routes.put("/api/v1/" + path, handler);
    }

    public void readiness(int status, Object health) {
        routes.put("/readyz", exchange -> send(exchange, status, health));
    }

    /** Drops every connection unanswered from now on. */
    public void goDown() {
        down = true;
    }

    public List<Call> calls() {
        return calls.stream()
                .filter(call -> !call.address().matches("/api/v1/site|/readyz"))
                .toList();
    }

    public static void send(HttpExchange exchange, int status, Object value) throws IOException {
        byte[] body = Json.write(value).getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    void reset() {
        accounts.clear();
        routes.clear();
        calls.clear();
        down = false;
        on("me", this::me);
        answers("site", SiteInfo.DEFAULT);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            calls.add(new Call(
                    exchange.getRequestMethod(), exchange.getRequestURI().toString(), exchange.getRequestHeaders()));
            if (!down) {
                routes.getOrDefault(exchange.getRequestURI().getPath(), unknown -> refuse(unknown, 404))
                        .handle(exchange);
            }
        }
    }

    private void me(HttpExchange exchange) throws IOException {
        AccountInfo account =
                accounts.get(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
        if (account == null) {
            refuse(exchange, 401);
        } else {
            send(exchange, 200, account);
        }
    }

    private static void refuse(HttpExchange exchange, int status) throws IOException {
        send(exchange, status, new Problem("Refused", status, "Refused with " + status + ".", null, null));
    }
}
