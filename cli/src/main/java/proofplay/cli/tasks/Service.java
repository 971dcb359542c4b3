package proofplay.cli.tasks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proofplay.api.Supervision;
import proofplay.db.EmbeddedDatabase;

/** One running service of the platform. */
record Service(String name, ProcessBuilder builder, Process process, URI address, Path log) {
    private static final String METRICS_PORT = "MANAGEMENT_SERVER_PORT";
    private static final Pattern BAD_SETTING =
            Pattern.compile("IllegalArgumentException: ([^\"\\\\]*PROOFPLAY_[^\"\\\\]*)");

    /** Names the data folder on a service's command line, so that one left by a killed launcher can be recognised. */
    static String mark(Path data) {
        return "-Dproofplay.data=" + data;
    }

    /** Whether an environment variable is for level-service alone. */
    private static boolean isPrivate(String variable) {
        return variable.matches("PROOFPLAY_(DATABASE|SMTP|ADMIN)_.*");
    }

    static Service start(String name, String host, int port, Path data, Map<String, String> settings)
            throws IOException {
        Path log = data.resolve(name + ".log");
        // For what the JVM itself says, such as that it has run out of memory.
        Path console = data.resolve(name + ".console.log");
        LogRotation.USUAL.rotate(console);
        ProcessBuilder builder = new ProcessBuilder(Checkout.program(name, javaOptions(name, data)))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(console.toFile()));
        builder.environment().keySet().removeIf(Service::isPrivate);
        builder.environment().putAll(settings);
        LogRotation.USUAL.forService(log).forEach(builder.environment()::putIfAbsent);
        builder.environment()
                .putAll(Map.of(
                        "SERVER_ADDRESS",
                        host,
                        "SERVER_PORT",
                        String.valueOf(port),
                        METRICS_PORT,
                        String.valueOf(EmbeddedDatabase.freePort())));
        URI address = URI.create("http://" + authority(host, String.valueOf(port)));
        return new Service(name, builder, builder.start(), address, log);
    }

    /** The solver takes up to half of the verifier's heap. */
    private static String[] javaOptions(String name, Path data) throws IOException {
        return Stream.of(
                        Stream.of(
                                mark(data),
                                "-D" + Supervision.PROPERTY + "=true",
                                name.equals("verifier-service") ? "-Xmx1g" : "-Xmx512m"),
                        ClassCache.options(Checkout.jar(name)).stream(),
                        JavaOptions.common().stream())
                .flatMap(options -> options)
                .toArray(String[]::new);
    }

    /** An entry of a Prometheus file_sd list. */
    Map<String, Object> scrapeTarget() {
        return Map.of(
                "targets",
                List.of(management()),
                "labels",
                Map.of("service", name, "address", address.toString(), "__metrics_path__", "/actuator/prometheus"));
    }

    Service restart() throws IOException {
        return new Service(name, builder, builder.start(), address, log);
    }

    /** Asks it to finish its requests and stop. On Windows, {@link Process#destroy} would kill it at once. */
    void askToStop() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            process.destroy();
        }
    }

    /** Not {@code /readyz}, which also fails on a full disk, while the site still serves its pages. */
    boolean isReady() {
        try {
            URI probe = URI.create("http://" + management() + "/actuator/health/traffic");
            HttpURLConnection connection = (HttpURLConnection) probe.toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(1000);
            connection.setReadTimeout(10_000);
            int status = connection.getResponseCode();
            connection.disconnect();
            return status == HttpURLConnection.HTTP_OK;
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Says whether the process ended within that time. */
    boolean awaitStop(Duration patience) {
        return !process.onExit()
                .completeOnTimeout(process, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join()
                .isAlive();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    String obituary() {
        return name + " stopped with exit code " + process.exitValue() + "; see " + log + " and " + name
                + ".console.log." + badSetting();
    }

    private String management() {
        return authority(
                builder.environment().getOrDefault("MANAGEMENT_SERVER_ADDRESS", "127.0.0.1"),
                String.valueOf(builder.environment().get(METRICS_PORT)));
    }

    /** How this machine reaches what listens on an address. */
    private static String authority(String host, String port) {
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        return (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port;
    }

    /** A service that refuses a setting names it, and that sentence is more use than its log. */
    private String badSetting() {
        try (Stream<String> lines = Files.lines(log, ISO_8859_1)) {
            return lines.reduce((earlier, later) -> later)
                    .flatMap(last -> BAD_SETTING.matcher(last).results().findFirst())
                    .map(found -> " " + found.group(1))
                    .orElse("");
        } catch (IOException e) {
            return "";
        }
    }
}
