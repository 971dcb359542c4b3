package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import proofplay.api.Json;

/** A {@code proofplay up} on loopback for one benchmark, with no rate limits. Closing it deletes its data. */
record OwnPlatform(Process process, Path data, String url) implements AutoCloseable {
    /** Returns once it is ready. */
    static OwnPlatform start() throws IOException {
        return start(Map.of());
    }

    /** The same, with more in its environment. */
    static OwnPlatform start(Map<String, String> settings) throws IOException {
        Path data = Files.createTempDirectory("proofplay-bench");
        String port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = String.valueOf(free.getLocalPort());
        }
        ProcessBuilder launcher = new ProcessBuilder(
                Benchmarks.ROOT.resolve("proofplay").toString(), "up", "--port", port, "--data", data.toString());
        launcher.environment().put("PROOFPLAY_RATE_LIMITS", "off");
        launcher.environment().putAll(settings);
        launcher.environment().remove("PROOFPLAY_DATABASE_URL");
        OwnPlatform platform = new OwnPlatform(
                launcher.redirectError(ProcessBuilder.Redirect.INHERIT).start(), data, "http://127.0.0.1:" + port);
        if (platform.process.inputReader(UTF_8).readLine() == null) {
            platform.close();
            throw new IOException("The platform did not start.");
        }
        return platform;
    }

    /** A service's own address, behind the site's. */
    String addressOf(String service) {
        return Json.MAPPER
                .readTree(data.resolve("services.json"))
                .valueStream()
                .filter(each -> each.at("/labels/service").asString().equals(service))
                .findFirst()
                .orElseThrow()
                .at("/labels/address")
                .asString();
    }

    /** The process of this platform whose command line has a word. */
    ProcessHandle processOf(String word) {
        return ProcessHandle.allProcesses()
                .filter(each -> each.info()
                        .commandLine()
                        .filter(line -> line.contains(data.getFileName().toString())
                                && line.contains(word)
                                && line.contains(" -"))
                        .isPresent())
                .findFirst()
                .orElseThrow();
    }

    /** What a service's heap holds after a full collection. */
    long liveBytes(String service) {
        ProcessBuilder histogram = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                String.valueOf(processOf(service + ".jar").pid()),
                "GC.class_histogram");
        try (BufferedReader lines = histogram.start().inputReader(UTF_8)) {
            return lines.lines()
                    .filter(line -> line.startsWith("Total"))
                    .mapToLong(line -> Long.parseLong(line.split("\\s+", -1)[2]))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those that end in a verdict. Searches for par go on for minutes. */
    long waitingJobs() {
        try {
            return Json.MAPPER
                    .readTree(URI.create(url + "/api/v1/health").toURL().openStream())
                    .path("awaitedJobs")
                    .asLong();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
