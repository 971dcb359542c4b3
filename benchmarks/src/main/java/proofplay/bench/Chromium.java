package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import tools.jackson.databind.JsonNode;

/**
 * The system's Chromium, headless, driven over the DevTools protocol. Playwright would add 200 MB to the first build of
 * everyone who only wants to start the platform.
 */
final class Chromium implements AutoCloseable, WebSocket.Listener {
    static final int WIDTH = 1280;
    static final int HEIGHT = 720;

    private static final String LISTENING = "DevTools listening on ";

    private final Process process;
    private final WebSocket socket;
    private final Map<Integer, CompletableFuture<JsonNode>> calls = new ConcurrentHashMap<>();
    private final StringBuilder message = new StringBuilder();
    private int lastCall;

    Chromium(Path profile) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                program(),
                "--headless",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String line = process.inputReader(UTF_8)
                .lines()
                .filter(each -> each.startsWith(LISTENING))
                .findFirst()
                .orElseThrow(() -> new IOException("Chromium did not start."));
        // It would stall once the pipe is full.
        Thread.startVirtualThread(() -> process.inputReader(UTF_8).lines().forEach(ignored -> {}));
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(line.substring(LISTENING.length())), this)
                .join();
    }

    /** The whole browser where there is one, and otherwise the headless shell that the tests install. */
    private static String program() throws IOException {
        return Stream.of("chromium", "chromium-headless-shell")
                .flatMap(name -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElseThrow(() -> new IOException("Chromium is missing. ./proofplay test installs it, or says how."));
    }

    /**
     * Opens a page in a fresh profile, with nothing cached, and gives the value of a promise there.
     *
     * @param script runs before the page's own, and evaluates to the promise
     */
    JsonNode visit(String url, String script) {
        return visit(url, script, Map.of());
    }

    /** The same, after these calls of the protocol, each with its parameters. */
    JsonNode visit(String url, String script, Map<String, Map<String, ?>> setUp) {
        try (Tab tab = open(url, script, setUp)) {
            return tab.evaluate("measured");
        }
    }

    /** Leaves the page open. The script's value is {@code measured} there. */
    Tab open(String url, String script, Map<String, Map<String, ?>> setUp) {
        Map<String, String> profile = Map.of(
                "browserContextId",
                call(null, "Target.createBrowserContext", Map.of())
                        .path("browserContextId")
                        .asString());
        Map<String, String> blank = new HashMap<>(profile);
        blank.put("url", "about:blank");
        JsonNode target = call(null, "Target.createTarget", blank).path("targetId");
        String tab = call(null, "Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .path("sessionId")
                .asString();
        call(
                tab,
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", WIDTH, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
        call(tab, "Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
        setUp.forEach((method, parameters) -> call(tab, method, parameters));
        call(tab, "Page.enable", Map.of());
        call(tab, "Page.addScriptToEvaluateOnNewDocument", Map.of("source", "window.measured = " + script));
        call(tab, "Page.navigate", Map.of("url", url));
        return new Tab(tab, profile);
    }

    /** A page with a profile of its own. */
    final class Tab implements AutoCloseable {
        private final String session;
        private final Map<String, String> profile;

        private Tab(String session, Map<String, String> profile) {
            this.session = session;
            this.profile = profile;
        }

        /** It waits for a promise. */
        JsonNode evaluate(String expression) {
            JsonNode answer = call(
                    session,
                    "Runtime.evaluate",
                    Map.of("expression", expression, "awaitPromise", true, "returnByValue", true));
            if (answer.has("exceptionDetails")) {
                throw new IllegalStateException("The page failed: " + answer.path("exceptionDetails"));
            }
            return answer.path("result").path("value");
        }

        /** An event of the protocol's {@code type}, with the left button. */
        void mouse(String type, int x, int y) {
            call(
                    session,
                    "Input.dispatchMouseEvent",
                    Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
        }

        @Override
        public void close() {
            call(null, "Target.disposeBrowserContext", profile);
        }
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
            JsonNode answer = Json.MAPPER.readTree(message.toString());
            message.setLength(0);
            CompletableFuture<JsonNode> call = calls.remove(answer.path("id").asInt(0));
            if (call != null) {
                call.complete(answer);
            }
        }
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private JsonNode call(@Nullable String tab, String method, Map<String, ?> parameters) {
        CompletableFuture<JsonNode> call = new CompletableFuture<>();
        calls.put(++lastCall, call);
        Map<String, Object> request = new HashMap<>(Map.of("id", lastCall, "method", method, "params", parameters));
        if (tab != null) {
            request.put("sessionId", tab);
        }
        socket.sendText(Json.write(request), true).join();
        JsonNode answer = call.orTimeout(2, TimeUnit.MINUTES).join();
        if (answer.has("error")) {
            throw new IllegalStateException(method + " failed: " + answer.path("error"));
        }
        return answer.path("result");
    }
}
