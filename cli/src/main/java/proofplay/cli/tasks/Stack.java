package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.files.AtomicFiles;
import proofplay.db.Database;
import proofplay.db.EmbeddedDatabase;

/** The database and the three services, started and stopped together. A stop waits for a start in progress. */
final class Stack {
    private static final String LOOPBACK = "127.0.0.1";

    private final List<Service> services = new ArrayList<>();
    private @Nullable EmbeddedDatabase database;
    private boolean stopped;
    private final Path data;

    Stack(Path data) {
        this.data = data;
    }

    synchronized void start(String host, int port) throws IOException {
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
                        Checkout.ROOT.resolve("dist").toString())));
        // One solver for each of level-service's two slow lanes, and one for reviews and hints.
        services.add(Service.start(
                "verifier-service",
                LOOPBACK,
                verifierPort,
                data,
                Map.of(
                        "PROOFPLAY_VERIFIER_SECRET",
                        verifierSecret,
                        "PROOFPLAY_VERIFIER_SOLVERS",
                        System.getenv().getOrDefault("PROOFPLAY_VERIFIER_SOLVERS", "3"))));
        Map<String, String> settings = new HashMap<>(System.getenv());
        if (Database.external().isEmpty()) {
            database = EmbeddedDatabase.start(data.resolve("database"));
            settings.putAll(database.address().asEnvironment());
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
        settings.putIfAbsent(
                "PROOFPLAY_STARTER_LEVELS", Checkout.ROOT.resolve("levels").toString());
        services.add(Service.start("level-service", LOOPBACK, levelPort, data, settings));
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
        return services.stream().allMatch(Service::isReady);
    }

    /** Starts whatever died again, unless the platform never was ready: then a service's death is the error. */
    synchronized void keepAlive(boolean wasReady) throws IOException {
        if (stopped) {
            return;
        }
        if (database != null && !database.isRunning()) {
            System.err.println("PostgreSQL stopped. Starting it again.");
            try {
                database.launch();
            } catch (IOException e) {
                System.err.println(e.getMessage());
                return;
            }
        }
        for (int i = 0; i < services.size(); i++) {
            Service service = services.get(i);
            if (!service.process().isAlive()) {
                if (!wasReady) {
                    throw new IOException(service.obituary());
                }
                System.err.println(service.obituary() + " Starting it again.");
                services.set(i, service.restart());
                noteProcesses();
            }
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
        return database == null ? Database.external().orElseThrow() : database.address();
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
