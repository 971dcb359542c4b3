package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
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
        long start = System.nanoTime();
        try (OwnPlatform platform = OwnPlatform.start()) {
            long ready = millisSince(start);
            long[] times = upload(ProofplayClient.of(platform.url()));
            return new TreeMap<>(Map.of(
                    "readyMs",
                    ready,
                    "publishP50Ms",
                    times[UPLOADS / 2 - 1],
                    "publishP95Ms",
                    times[UPLOADS * 95 / 100 - 1],
                    "publishMaxMs",
                    times[UPLOADS - 1]));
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
