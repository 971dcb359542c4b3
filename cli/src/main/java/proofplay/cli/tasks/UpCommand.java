package proofplay.cli.tasks;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proofplay.db.Backup;

/** Runs the platform in the foreground. */
@Command(name = "up", description = "Start the database, the services and the site.")
public final class UpCommand implements Callable<Integer> {
    @Option(names = "--port", description = "The site's port (default: 8080).")
    int port = 8080;

    @Option(names = "--host", description = "The address to listen on (default: 127.0.0.1).")
    String host = "127.0.0.1";

    @Option(
            names = "--backup-every",
            paramLabel = "TIME",
            description = "Make a backup so often, such as 6h or 1d (default: never).")
    String backupEvery = "";

    @Option(names = "--backup-keep", paramLabel = "N", description = "How many of those to keep (default: 7).")
    int backupKeep = 7;

    @Option(
            names = "--backup-to",
            paramLabel = "DIR",
            description = "Where to put them, apart from any other site's (default: backups/ in the data folder).")
    @Nullable
    Path backupTo;

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("The port must be from 1 to 65535.");
        }
        String adminPassword = System.getenv().getOrDefault("PROOFPLAY_ADMIN_PASSWORD", "");
        if (!adminPassword.isEmpty() && (adminPassword.length() < 8 || adminPassword.length() > 128)) {
            throw new IllegalArgumentException("PROOFPLAY_ADMIN_PASSWORD must have 8 to 128 characters.");
        }
        Path folder = data.create();
        Optional<BackupSchedule> backups = backups(folder);
        try (FileChannel lock = data.lock()) {
            new Leftovers(folder).stop();
            requireFreePort();
            System.err.println("Starting. Data and logs are in " + folder + ".");
            backups.ifPresent(schedule ->
                    System.err.println("Backups go to " + schedule.folder() + ", every " + backupEvery + "."));
            Stack stack = new Stack(folder);
            Runtime.getRuntime().addShutdownHook(new Thread(stack::stop));
            stack.start(host, port);
            boolean announced = false;
            while (true) {
                Thread.sleep(250);
                stack.keepAlive(announced);
                if (!announced && stack.isReady()) {
                    announced = true;
                    repeat("Rotating the logs", Duration.ofMinutes(1), () -> {
                        LogRotation.USUAL.rotate(folder);
                        if (Files.isDirectory(data.database())) {
                            LogRotation.USUAL.rotate(data.database());
                        }
                    });
                    backups.ifPresent(schedule -> repeat(
                            "The scheduled backup",
                            Duration.ofMinutes(1),
                            () -> schedule.runIfDue(Instant.now(), file -> Backup.write(stack.database(), file))));
                    if (Files.exists(Stack.adminHandOver(folder))) {
                        System.err.println(Files.readString(Stack.adminHandOver(folder)));
                        Files.delete(Stack.adminHandOver(folder));
                    }
                    System.out.println(
                            "Ready: http://" + (host.matches("127.0.0.1|0.0.0.0") ? "localhost" : host) + ":" + port);
                }
            }
        }
    }

    private Optional<BackupSchedule> backups(Path folder) throws IOException {
        if (backupKeep < 1) {
            throw new IllegalArgumentException("--backup-keep takes 1 or more.");
        }
        if (backupEvery.isEmpty() && backupTo != null) {
            throw new IllegalArgumentException("--backup-to needs --backup-every, such as 1d.");
        }
        return backupEvery.isEmpty()
                ? Optional.empty()
                : Optional.of(new BackupSchedule(
                        Files.createDirectories(backupTo == null ? folder.resolve("backups") : backupTo),
                        BackupSchedule.parse(backupEvery),
                        backupKeep));
    }

    private interface Chore {
        void run() throws IOException;
    }

    /** On a thread of its own, so that a long backup does not keep a dead service from being started again. */
    private static void repeat(String what, Duration pause, Chore chore) {
        Thread.ofPlatform().daemon().name(what).start(() -> {
            while (true) {
                try {
                    chore.run();
                    LockSupport.parkNanos(pause.toNanos());
                } catch (IOException | RuntimeException e) {
                    System.err.println(what + " failed, and will be tried again: " + e.getMessage());
                    LockSupport.parkNanos(pause.multipliedBy(10).toNanos());
                }
            }
        });
    }

    private void requireFreePort() throws IOException {
        try {
            new ServerSocket(port, 1, InetAddress.getByName(host)).close();
        } catch (BindException e) {
            throw new IOException(
                    "Port " + port + " is taken or not allowed (" + e.getMessage() + "); choose another with --port.",
                    e);
        }
    }
}
