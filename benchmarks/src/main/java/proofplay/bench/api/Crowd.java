package proofplay.bench.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import proofplay.api.Json;
import tools.jackson.databind.JsonNode;

/** People who open a level's page on a loopback site and stay, making the requests that their browsers would. */
public final class Crowd implements AutoCloseable {
    private static final Pattern FILE = Pattern.compile("(?:href|src)=\"(/site\\.[^\"]+|/media/[^\"]+/thumbnail)\"");

    /** The server has closed older ones by then, and a process may have only so many. */
    private static final int MOST_OPEN = 5000;

    /** What Vaadin's client sends for its first page. */
    private static final String NAVIGATE = """
            {"csrfToken": "%s", "syncId": 0, "clientId": 0, "rpc": [{"type": "event", "node": 1, "event": "ui-navigate",
            "data": {"route": "levels/%s", "query": "", "appShellTitle": "", "historyState": null, "trigger": ""}}]}""";

    /** How an arrival ended. */
    public enum Outcome {
        SERVED,
        TOLD_TO_WAIT,
        FAILED
    }

    private record Answer(int status, String cookie, String body) {
        Outcome outcome(String expected) {
            return status == 503
                    ? Outcome.TOLD_TO_WAIT
                    : status == 200 && body.contains(expected) ? Outcome.SERVED : Outcome.FAILED;
        }
    }

    private final URI site;
    private final Queue<Socket> staying = new LinkedBlockingQueue<>();

    public Crowd(String site) {
        this.site = URI.create(site);
    }

    /** Fetches the page with its styles, scripts and picture, and leaves a connection open. Being given a cookie is a failure. */
    public Outcome visit(String level) {
        try {
            Answer page = send("/levels/" + level, "", "");
            for (String file : FILE.matcher(page.body())
                    .results()
                    .map(found -> found.group(1))
                    .toList()) {
                if (send(file, "", "").status() != 200) {
                    return Outcome.FAILED;
                }
            }
            stay();
            return page.cookie().isEmpty() ? page.outcome("Record history") : Outcome.FAILED;
        } catch (IOException e) {
            return Outcome.FAILED;
        }
    }

    /** Fetches the printed page, and then has Vaadin open it in a new session. */
    public Outcome openTab(String token, String level) {
        try {
            String member = "proofplay-token=" + token;
            Outcome printed = send("/levels/" + level, member, "").outcome("id=\"outlet\"");
            if (printed != Outcome.SERVED) {
                return printed;
            }
            Answer begun = send("/?v-r=init&location=levels%2F" + level, member, "");
            if (begun.status() != 200) {
                return begun.outcome("");
            }
            JsonNode tab = Json.MAPPER.readTree(begun.body()).path("appConfig");
            stay();
            return send(
                            "/?v-r=uidl&v-uiId=" + tab.path("v-uiId").asInt(),
                            member + "; " + begun.cookie(),
                            NAVIGATE.formatted(
                                    tab.at("/uidl/Vaadin-Security-Key").asString(), level))
                    .outcome("Your comment");
        } catch (IOException e) {
            return Outcome.FAILED;
        }
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : staying) {
            socket.close();
        }
    }

    /** A browser keeps a used connection until the server closes it. */
    private void stay() throws IOException {
        Socket socket = new Socket(site.getHost(), site.getPort());
        staying.add(socket);
        if (staying.size() > MOST_OPEN) {
            staying.remove().close();
        }
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write("HEAD /favicon.ico HTTP/1.1\r\nHost: site\r\n\r\n".getBytes(UTF_8));
        if (socket.getInputStream().read() < 0) {
            throw new IOException("The site closed a new connection.");
        }
    }

    private Answer send(String path, String cookies, String body) throws IOException {
        HttpURLConnection http = (HttpURLConnection) site.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
        http.setReadTimeout(30_000);
        http.setRequestProperty("Accept-Encoding", "gzip");
        if (!cookies.isEmpty()) {
            http.setRequestProperty("Cookie", cookies);
        }
        if (!body.isEmpty()) {
            http.setRequestProperty("Content-Type", "application/json");
            http.setDoOutput(true);
            http.getOutputStream().write(body.getBytes(UTF_8));
        }
        return new Answer(
                http.getResponseCode(),
                Objects.toString(http.getHeaderField("Set-Cookie"), "").replaceFirst(";.*", ""),
                new String(Load.body(http), UTF_8));
    }
}
