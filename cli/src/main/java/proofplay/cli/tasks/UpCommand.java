package proofplay.cli.tasks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proofplay.api.settings.ServerSettings;
import proofplay.db.BackupFolder;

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
            description = "Make a backup so often, such as 30m or 6h, or never (default: 1d).")
    String backupEvery = BackupSchedule.DAILY;

    @Option(names = "--backup-keep", paramLabel = "N", description = "How many of those to keep (default: 7).")
    int backupKeep = BackupSchedule.USUALLY_KEPT;

    @Mixin
    BackupTarget backupTo = new BackupTarget();

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkSettings();
        Optional<BackupSchedule> backups = schedule();
        Path folder = data.create();
        try (FileChannel lock = data.lock()) {
            new Leftovers(folder).stop();
            requireFreePort();
            data.requireDatabaseToStartOn();
            if (backups.isPresent()) {
                BackupFolder.requireWritable(backups.get().folder());
            }
            introduce(folder, backups);
            Stack stack = new Stack(folder, data.external(), backupTo.folder(data));
            Runtime.getRuntime().addShutdownHook(new Thread(stack::stop));
            stack.start(host, port, database -> {
                if (database.holdsSite()) {
                    backupTo.migrate(database, data);
                }
                data.noteDatabase();
            });
            boolean announced = false;
            while (true) {
                Thread.sleep(250);
                stack.keepAlive(announced);
                if (!announced && stack.isReady()) {
                    announced = true;
                    new PeriodicTask("Rotating the database's log", stack::rotateDatabaseLog).start();
                    backups.ifPresent(schedule -> new PeriodicTask(
                                    "The scheduled backup",
                                    () -> schedule.runIfDue(Instant.now(), stack.database(), data.location()))
                            .start());
                    announce(folder);
                }
            }
        }
    }

    private void checkSettings() throws IOException {
        if (port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("The port must be from 1 to 65535.");
        }
        ServerSettings.warnings(System.getenv().keySet()).forEach(System.err::println);
        List<String> problems = ServerSettings.problems(ServerSettings.Program.LAUNCHER, System::getenv);
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(String.join(System.lineSeparator(), problems));
        }
        JavaOptions.check();
        if (data.external().isPresent()) {
            data.external().get().requireUsable();
        }
    }

    Optional<BackupSchedule> schedule() throws IOException {
        return backupEvery.strip().matches("(?i)|never")
                ? Optional.empty()
                : Optional.of(new BackupSchedule(
                        backupTo.folder(data), BackupSchedule.parse("--backup-every", backupEvery), backupKeep));
    }

    private void introduce(Path folder, Optional<BackupSchedule> backups) throws IOException {
        System.err.println("Starting. Data and logs are in " + folder + ".");
        if (data.external().isPresent()) {
            System.err.println("The site runs on " + data.describe() + ".");
        } else if (!DataFolder.holdsSite(folder)) {
            System.err.println(
                    "This is a new site. If you meant one that exists, stop this, and name its data folder with --data.");
        }
        ArchiveData.warningFor(folder).ifPresent(System.err::println);
        backups.ifPresent(
                schedule -> System.err.println("Backups go to " + schedule.folder() + ", every " + backupEvery + "."));
    }

    private void announce(Path folder) throws IOException {
        if (Files.exists(Stack.adminHandOver(folder))) {
            System.err.println(Files.readString(Stack.adminHandOver(folder)));
            Files.delete(Stack.adminHandOver(folder));
        }
        System.out.println("Ready: http://" + (host.matches("127.0.0.1|0.0.0.0") ? "localhost" : host) + ":" + port);
    }

    private void requireFreePort() throws IOException {
        InetAddress address;
        try {
            address = InetAddress.getByName(host);
            new ServerSocket(0, 1, address).close();
        } catch (UnknownHostException | SocketException e) {
            throw new IOException(
                    "--host must be an address of this machine, such as 127.0.0.1, or 0.0.0.0 for all.", e);
        }
        try {
            new ServerSocket(port, 1, address).close();
        } catch (SocketException e) {
            throw new IOException(
                    "Port " + port + " is taken or not allowed (" + e.getMessage() + "); choose another with --port.",
                    e);
        }
    }
}
