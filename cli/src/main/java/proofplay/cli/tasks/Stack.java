package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import proofplay.db.EmbeddedDatabase;

/** The database and the three services, started and stopped together. A stop waits for a start in progress. */
final class Stack {
    private static final String LOOPBACK = "127.0.0.1";
    private static final List<String> DATABASE_SETTINGS =
            List.of("PROOFPLAY_DATABASE_URL", "PROOFPLAY_DATABASE_USER", "PROOFPLAY_DATABASE_PASSWORD");

    private final List<Service> services = new ArrayList<>();
    private @Nullable EmbeddedDatabase database;
    private boolean stopped;

    synchronized void start(Path data, String host, int port) throws IOException {
        int levelPort = EmbeddedDatabase.freePort();
        int verifierPort = EmbeddedDatabase.freePort();
        Map<String, String> secret =
                Map.of("PROOFPLAY_VERIFIER_SECRET", UUID.randomUUID().toString());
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
        services.add(Service.start("verifier-service", LOOPBACK, verifierPort, data, secret));
        Map<String, String> settings = databaseSettings(data);
        System.getenv().forEach((name, value) -> {
            if (Service.isPrivate(name)) {
                settings.putIfAbsent(name, value);
            }
        });
        settings.putAll(secret);
        settings.put("PROOFPLAY_SITE_SECRET", siteSecret);
        settings.put("PROOFPLAY_ADMIN_HANDOVER", adminHandOver(data).toString());
        settings.put("PROOFPLAY_VERIFIER_URL", url(verifierPort));
        settings.put("PROOFPLAY_STARTER_LEVELS", Checkout.ROOT.resolve("levels").toString());
        services.add(Service.start("level-service", LOOPBACK, levelPort, data, settings));
    }

    /** Where level-service leaves the password that it made for the first admin. */
    static Path adminHandOver(Path data) {
        return data.resolve("first-admin.txt");
    }

    /** level-service counts as healthy only once no starter level is pending. */
    synchronized boolean isReady() {
        return services.stream().allMatch(service -> service.answers("/actuator/health"));
    }

    /** Starts a service that died again, unless the platform never was ready: then its death is the error. */
    synchronized void keepAlive(boolean wasReady) throws IOException {
        for (int i = 0; i < services.size(); i++) {
            Service service = services.get(i);
            if (!stopped && !service.process().isAlive()) {
                if (!wasReady) {
                    throw new IOException(service.obituary());
                }
                System.err.println(service.obituary() + " Starting it again.");
                services.set(i, service.restart());
            }
        }
    }

    synchronized void stop() {
        stopped = true;
        services.forEach(service -> service.process().destroy());
        services.forEach(Service::awaitStop);
        try {
            if (database != null) {
                database.close();
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
        }
    }

    private Map<String, String> databaseSettings(Path data) throws IOException {
        List<String> values;
        if (System.getenv(DATABASE_SETTINGS.get(0)) == null) {
            database = EmbeddedDatabase.start(data.resolve("database"));
            values = List.of(database.jdbcUrl(), database.user(), database.password());
        } else {
            values = DATABASE_SETTINGS.stream()
                    .map(name -> System.getenv().getOrDefault(name, ""))
                    .toList();
        }
        Map<String, String> settings = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            settings.put(DATABASE_SETTINGS.get(i), values.get(i));
        }
        return settings;
    }

    private static String url(int port) {
        return "http://" + LOOPBACK + ":" + port;
    }
}
