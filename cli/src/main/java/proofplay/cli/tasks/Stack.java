package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.files.AtomicFiles;
import proofplay.db.Database;
import proofplay.db.DiskSpace;
import proofplay.db.EmbeddedDatabase;

/** The database and the three services, started and stopped together. A stop waits for a start in progress. */
final class Stack {
    private static final String LOOPBACK = "127.0.0.1";

    private final List<Service> services = new ArrayList<>();
    private final Map<String, Backoff> backoffs = new HashMap<>();
    private final Path data;
    private final Optional<Database> external;
    private final Path backups;
    private final DiskWatch disk;
    private @Nullable EmbeddedDatabase database;
    private boolean stopped;

    /** What is done once the database answers, before level-service connects to it. */
    interface Preparation {
        void prepare(Database database) throws IOException;
    }

    Stack(Path data, Optional<Database> external, Path backups) throws IOException {
        this.backups = backups;
        this.data = data;
        this.external = external;
        disk = new DiskWatch(data, DiskSpace.gaugeFor(data));
    }

    /** A stop does not wait for the preparation, which can be a long backup, and is safe to cut short. */
    void start(String host, int port, Preparation preparation) throws IOException {
        try {
            Wiring wiring = startAllButLevelService(host, port);
            preparation.prepare(database());
            startLevelService(wiring);
        } catch (IOException e) {
            throw disk.cause().isEmpty() ? e : new IOException(e.getMessage() + disk.cause(), e);
        }
    }

    private record Wiring(int levelPort, Map<String, String> settings) {}

    private synchronized Wiring startAllButLevelService(String host, int port) throws IOException {
        int levelPort = EmbeddedDatabase.freePort();
        int verifierPort = EmbeddedDatabase.freePort();
        String verifierSecret = UUID.randomUUID().toString();
        String siteSecret = UUID.randomUUID().toString();
        services.add(Service.start(
                "web-ui",
                host,
                port,
                data,
                Map.of(
                        "PROOFPLAY_LEVEL_SERVICE_URL",
                        url(levelPort),
                        "PROOFPLAY_SITE_SECRET",
                        siteSecret,
                        "PROOFPLAY_DOWNLOADS",
                        System.getenv()
                                .getOrDefault(
                                        "PROOFPLAY_DOWNLOADS",
                                        Checkout.ROOT.resolve("dist").toString()))));
        services.add(Service.start(
                "verifier-service", LOOPBACK, verifierPort, data, Map.of("PROOFPLAY_VERIFIER_SECRET", verifierSecret)));
        Map<String, String> settings = new HashMap<>(System.getenv());
        if (external.isEmpty()) {
            database = EmbeddedDatabase.start(data.resolve("database"));
            settings.putAll(database.address().asEnvironment());
            settings.put("PROOFPLAY_DATABASE_DISK", data.resolve("database").toString());
        }
        settings.putAll(Map.of(
                "PROOFPLAY_VERIFIER_SECRET",
                verifierSecret,
                "PROOFPLAY_SITE_SECRET",
                siteSecret,
                "PROOFPLAY_VERIFIER_URL",
                url(verifierPort),
                "PROOFPLAY_ADMIN_HANDOVER",
                adminHandOver(data).toString()));
        // A level-service that is restarted after a build may be of a newer release, and then migrates by itself.
        settings.put("PROOFPLAY_BACKUP_TO", backups.toString());
        settings.putIfAbsent(
                "PROOFPLAY_STARTER_LEVELS", Checkout.ROOT.resolve("levels").toString());
        return new Wiring(levelPort, settings);
    }

    private synchronized void startLevelService(Wiring wiring) throws IOException {
        if (stopped) {
            return;
        }
        services.add(Service.start("level-service", LOOPBACK, wiring.levelPort(), data, wiring.settings()));
        noteProcesses();
        AtomicFiles.write(
                data.resolve("services.json"),
                Json.write(services.stream().map(Service::scrapeTarget).toList()));
    }

    /** Where level-service leaves the password that it made for the first admin. */
    static Path adminHandOver(Path data) {
        return data.resolve("first-admin.txt");
    }

    /** level-service counts as ready only once no starter level is pending. */
    synchronized boolean isReady() {
        return !stopped && services.stream().allMatch(Service::isReady);
    }

    /** Starts whatever died again, unless the platform never was ready: then a service's death is the error. */
    synchronized void keepAlive(boolean wasReady) throws IOException {
        if (stopped) {
            return;
        }
        Duration now = Duration.ofNanos(System.nanoTime());
        disk.news(now).ifPresent(System.err::println);
        if (database != null && !database.isRunning() && mayRestart("PostgreSQL", now)) {
            restart("PostgreSQL stopped.", database::launch);
        }
        for (Service service : List.copyOf(services)) {
            if (service.process().isAlive()) {
                continue;
            }
            if (!wasReady) {
                throw new IOException(service.obituary() + disk.cause());
            }
            if (mayRestart(service.name(), now)) {
                restart(service.obituary(), () -> {
                    services.set(services.indexOf(service), service.restart());
                    noteProcesses();
                });
            }
        }
    }

    private boolean mayRestart(String name, Duration now) {
        return backoffs.computeIfAbsent(name, first -> new Backoff()).permits(now);
    }

    /** A failure here must not end the launcher, which is what brings the site back once the cause has gone. */
    private void restart(String why, PeriodicTask.Step start) {
        System.err.println(why + disk.cause() + " Starting it again.");
        try {
            start.run();
        } catch (IOException e) {
            System.err.println(e.getMessage());
        }
    }

    synchronized void rotateDatabaseLog() throws IOException {
        if (!stopped && database != null && database.isRunning() && LogRotation.USUAL.rotate(database.log())) {
            database.reopenLog();
        }
    }

    synchronized void stop() {
        stopped = true;
        services.forEach(Service::askToStop);
        if (!services.stream().allMatch(service -> service.awaitStop(Duration.ofSeconds(3)))) {
            System.err.println("Stopping. The first stop after a build takes longer, to make later starts quicker.");
            services.forEach(service -> service.awaitStop(Duration.ofSeconds(45)));
        }
        services.forEach(Service::kill);
        try {
            if (database != null) {
                database.close();
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
        }
    }

    synchronized Database database() {
        return database == null ? external.orElseThrow() : database.address();
    }

    private void noteProcesses() throws IOException {
        new Leftovers(data)
                .note(services.stream()
                        .map(service -> service.process().toHandle())
                        .toList());
    }

    private static String url(int port) {
        return "http://" + LOOPBACK + ":" + port;
    }
}
