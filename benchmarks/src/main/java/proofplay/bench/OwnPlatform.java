package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A {@code proofplay up} on loopback for one benchmark, with no rate limits. Closing it deletes its data. */
record OwnPlatform(Process process, Path data, String url) implements AutoCloseable {
    /** Returns once it is ready. */
    static OwnPlatform start() throws IOException {
        Path data = Files.createTempDirectory("proofplay-bench");
        String port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = String.valueOf(free.getLocalPort());
        }
        ProcessBuilder launcher = new ProcessBuilder(
                Benchmarks.ROOT.resolve("proofplay").toString(), "up", "--port", port, "--data", data.toString());
        launcher.environment().put("PROOFPLAY_RATE_LIMITS", "off");
        launcher.environment().remove("PROOFPLAY_DATABASE_URL");
        OwnPlatform platform = new OwnPlatform(
                launcher.redirectError(ProcessBuilder.Redirect.INHERIT).start(), data, "http://127.0.0.1:" + port);
        if (platform.process.inputReader(UTF_8).readLine() == null) {
            platform.close();
            throw new IOException("The platform did not start.");
        }
        return platform;
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        try (Stream<Path> files = Files.walk(data)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
