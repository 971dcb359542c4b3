package proofplay.bench.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;

/** Keeps a number of connections to one loopback address busy for a time, each sending its next request as soon as it has an answer. */
public final class Load {
    public static final int CONNECTIONS = 16;

    static {
        System.setProperty("http.maxConnections", String.valueOf(CONNECTIONS));
    }

    private final String address;
    private final AtomicLong errors = new AtomicLong();

    /** A path under the API, or with a slash first, a page's. A change has a token and a body. */
    public record Call(String method, String path, String token, String body) {
        public static Call get(String path) {
            return new Call("GET", path, "", "");
        }
    }

    /** How many answers came in how long, and how long each took, in rising order. */
    public record Result(double seconds, List<Long> nanos) {
        public long perSecond() {
            return Math.round(nanos.size() / seconds);
        }

        public double percentileMs(int percent) {
            return Math.round(nanos.get((nanos.size() - 1) * percent / 100) / 1e4) / 100.0;
        }
    }

    public Load(String address) {
        this.address = address;
    }

    /** Answers that were no success, warm-up included. */
    public long errors() {
        return errors.get();
    }

    public Result run(int connections, int seconds, Function<Random, Call> calls) {
        long start = System.nanoTime();
        long end = start + Duration.ofSeconds(seconds).toNanos();
        Queue<Long> nanos = new ConcurrentLinkedQueue<>();
        try (ExecutorService threads = Executors.newFixedThreadPool(connections)) {
            for (int connection = 0; connection < connections; connection++) {
                threads.execute(() -> {
                    for (long before = System.nanoTime(); before < end; before = System.nanoTime()) {
                        send(calls.apply(ThreadLocalRandom.current()));
                        nanos.add(System.nanoTime() - before);
                    }
                });
            }
        }
        return new Result(
                (System.nanoTime() - start) / 1e9, nanos.stream().sorted().toList());
    }

    /** The answer's body, or nothing after an error. */
    public byte[] send(Call call) {
        try {
            boolean page = call.path().startsWith("/");
            HttpURLConnection http = (HttpURLConnection) URI.create(address + (page ? "" : "/api/v1/") + call.path())
                    .toURL()
                    .openConnection(Proxy.NO_PROXY);
            http.setReadTimeout(30_000);
            http.setRequestMethod(call.method());
            if (page) {
                http.setRequestProperty("Accept-Encoding", "gzip");
            }
            if (!call.token().isEmpty()) {
                http.setRequestProperty("Authorization", "Bearer " + call.token());
                http.setRequestProperty("Content-Type", "application/json");
                http.setDoOutput(true);
                http.getOutputStream().write(call.body().getBytes(UTF_8));
            }
            byte[] body = body(http);
            if (http.getResponseCode() >= 400) {
                throw new IOException("HTTP " + http.getResponseCode());
            }
            return body;
        } catch (IOException e) {
            if (errors.incrementAndGet() <= 5) {
                System.err.println(call.path() + ": " + e);
            }
            return new byte[0];
        }
    }

    static byte[] body(HttpURLConnection http) throws IOException {
        try (InputStream sent = http.getResponseCode() < 400
                        ? http.getInputStream()
                        : Objects.requireNonNullElse(http.getErrorStream(), InputStream.nullInputStream());
                InputStream body = "gzip".equals(http.getContentEncoding()) ? new GZIPInputStream(sent) : sent) {
            return body.readAllBytes();
        }
    }
}
