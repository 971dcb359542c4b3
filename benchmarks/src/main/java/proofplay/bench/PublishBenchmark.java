package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.VersionStatus;

/** Starts a platform of its own, and times its start and then uploads from sending to published, with no warm-up. */
final class PublishBenchmark {
    private static final int UPLOADS = 100;
    private static final Path LEVEL = Benchmarks.ROOT.resolve("levels/synapse/16-switchyard.yaml");

    private PublishBenchmark() {}

    static Map<String, Long> run() throws IOException {
        Path data = Files.createTempDirectory("proofplay-bench");
        String port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = String.valueOf(free.getLocalPort());
        }
        long start = System.nanoTime();
        ProcessBuilder launcher = new ProcessBuilder(
                Benchmarks.ROOT.resolve("proofplay").toString(), "up", "--port", port, "--data", data.toString());
        launcher.environment().put("PROOFPLAY_RATE_LIMITS", "off");
        launcher.environment().remove("PROOFPLAY_DATABASE_URL");
        Process platform =
                launcher.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try {
            if (platform.inputReader(UTF_8).readLine() == null) {
                throw new IOException("The platform did not start.");
            }
            long ready = millisSince(start);
            long[] times = upload(ProofplayClient.of("127.0.0.1:" + port));
            return new TreeMap<>(Map.of(
                    "readyMs",
                    ready,
                    "publishP50Ms",
                    times[UPLOADS / 2 - 1],
                    "publishP95Ms",
                    times[UPLOADS * 95 / 100 - 1],
                    "publishMaxMs",
                    times[UPLOADS - 1]));
        } finally {
            platform.destroy();
            platform.onExit().join();
            try (Stream<Path> files = Files.walk(data)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static long[] upload(ProofplayClient visitor) throws IOException {
        Credentials credentials = new Credentials("benchmark", UUID.randomUUID().toString());
        visitor.register(credentials);
        ProofplayClient author = visitor.withToken(visitor.signIn(credentials).token());
        byte[] solution = Files.readAllBytes(GameFiles.solutionBeside(LEVEL));
        long[] times = new long[UPLOADS];
        for (int i = 0; i < UPLOADS; i++) {
            byte[] level = Files.readString(LEVEL)
                    .replace("reach: 2", "reach: " + (3 + i))
                    .getBytes(UTF_8);
            long start = System.nanoTime();
            if (author.awaitVerdict(author.publish(level, solution), Duration.ofSeconds(10))
                            .status()
                    != VersionStatus.PUBLISHED) {
                throw new IOException("Upload " + i + " was not published.");
            }
            times[i] = millisSince(start);
        }
        Arrays.sort(times);
        return times;
    }

    private static long millisSince(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
