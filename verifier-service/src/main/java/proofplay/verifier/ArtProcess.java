package proofplay.verifier;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import proofplay.api.Json;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;

/**
 * Runs a worker in a JVM of its own, with no secret in its environment. One that crashes or spins costs its pack a
 * refusal, and nothing else.
 *
 * @param processorTime what it may use. The clock would punish an author for a busy machine.
 */
record ArtProcess(Class<?> worker, Duration processorTime) {
    /** The worker's exit status when this machine, and not the pack, is at fault. */
    static final int UNFIT = 75;

    private static final Set<Integer> NOT_THE_PACKS_FAULT = Set.of(UNFIT, 128 + 2, 128 + 15);
    private static final Set<String> ENVIRONMENT = Set.of("PATH", "LANG", "SYSTEMROOT", "TEMP", "TMP", "TMPDIR");
    /** More than the largest pack comes to, with its PNGs and its archive, in Base64. */
    private static final int MAX_ANSWER = 160 << 20;

    /** The worker's side: it answers the request on its standard input, and ends with its parent. */
    static <T> void work(Class<T> request, Function<T, Object> answer) {
        ProcessHandle.current().parent().ifPresent(parent -> {
            var unused = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(UNFIT));
        });
        try {
            Json.MAPPER.writeValue(System.out, answer.apply(Json.MAPPER.readValue(System.in, request)));
        } catch (LinkageError e) {
            System.err.println("The texture libraries cannot be loaded on this machine: " + e);
            System.exit(UNFIT);
        }
    }

    /** The worker's answer to a request, both as JSON. If it gives none, the answer has a {@code refusal}. */
    byte[] run(byte[] request) throws IOException, InterruptedException {
        Process process = command().start();
        try {
            FutureTask<byte[]> answer = new FutureTask<>(() -> {
                try (OutputStream in = process.getOutputStream()) {
                    in.write(request);
                }
                return process.getInputStream().readNBytes(MAX_ANSWER);
            });
            Thread.ofPlatform().daemon().start(answer);
            long deadline = System.nanoTime() + ArtRequest.PATIENCE.toNanos();
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                if (process.info().totalCpuDuration().orElse(Duration.ZERO).compareTo(processorTime) > 0) {
                    return refusal("Decoding the pack took more than the limit of " + processorTime.toSeconds()
                            + " seconds. Use fewer or smaller images.");
                }
                if (System.nanoTime() - deadline > 0) {
                    return refusal("The pack's check did not end. Send it again, or use fewer or smaller images.");
                }
            }
            if (NOT_THE_PACKS_FAULT.contains(process.exitValue())) {
                throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, "Art cannot be checked here now.");
            }
            return process.exitValue() == 0 ? answer.get() : crashed();
        } catch (ExecutionException e) {
            return crashed();
        } finally {
            process.destroyForcibly();
        }
    }

    private ProcessBuilder command() {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx768m",
                        "-Xlog:disable",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        worker.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> !ENVIRONMENT.contains(name.toUpperCase(Locale.ROOT)));
        return builder;
    }

    private static byte[] crashed() {
        return refusal("A file of the pack crashed its decoder, or used up its memory. Export the files again.");
    }

    private static byte[] refusal(String reason) {
        return Json.MAPPER.writeValueAsBytes(ArtResponse.refused(reason));
    }
}
