package proofplay.db;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A PostgreSQL server in a folder of its own, on a free loopback port. It is for real data: it keeps PostgreSQL's own
 * fsync and synchronous commit, and asks for a generated password. The caller must be the folder's only user.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final String USER = "proofplay";
    private static final String LOG = "server.log";

    private final Path folder;
    private final Path cluster;
    private final Binaries binaries;
    private final String password;
    private final int port;

    private EmbeddedDatabase(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder).toRealPath();
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        cluster = this.folder.resolve("cluster");
        binaries = new Binaries(this.folder.resolve("postgresql-17"));
        Optional<String> objection = Host.current().objectionTo(this.folder.toString());
        if (!Files.exists(cluster) && objection.isPresent()) {
            throw new IOException(objection.get());
        }
        if (!binaries.areCurrent()) {
            close();
            binaries.unpack();
        }
        if (!Files.exists(cluster)) {
            initialise();
        }
        password = Files.readString(this.folder.resolve("password")).strip();
        port = freePort();
    }

    /** Starts the server, creating its data on first use and recovering it after a crash. */
    public static EmbeddedDatabase start(Path folder) throws IOException {
        EmbeddedDatabase database = new EmbeddedDatabase(folder);
        database.launch();
        return database;
    }

    /** Whether a database has ever been made in a folder. */
    public static boolean existsIn(Path folder) {
        return Files.isDirectory(folder.resolve("cluster"));
    }

    /** A loopback port that nothing listens on at present. */
    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** The server that another process has running in a folder. */
    public static Database runningIn(Path folder) throws IOException {
        List<String> lock = lockLines(folder.resolve("cluster"));
        if (lock.size() < 4) {
            throw new IOException("The database in " + folder + " is not running at present. Try again shortly.");
        }
        return address(
                lock.get(3).strip(),
                Files.readString(folder.resolve("password")).strip());
    }

    public Database address() {
        return address(String.valueOf(port), password);
    }

    /** The lock file may be left from a crash, its process id since given to something else. */
    public boolean isRunning() throws IOException {
        List<String> lock = lockLines(cluster);
        return !lock.isEmpty()
                && lock.get(0).matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(lock.get(0)))
                        .flatMap(process -> process.info().command())
                        .filter(command -> Path.of(command).startsWith(binaries.folder()))
                        .isPresent();
    }

    @Override
    public void close() throws IOException {
        if (isRunning()) {
            run("pg_ctl", "stop", "-D", cluster.toString(), "-m", "fast");
        }
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    }

    private static Database address(String port, String password) {
        return new Database("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password);
    }

    private static List<String> lockLines(Path cluster) throws IOException {
        try {
            // Its second line is a path, in whatever encoding the system has.
            return Files.readAllLines(cluster.resolve("postmaster.pid"), ISO_8859_1);
        } catch (NoSuchFileException stopped) {
            return List.of();
        }
    }

    /** Builds the cluster under another name first, so that an interrupted attempt is never taken for data. */
    private void initialise() throws IOException {
        Path secret = Files.writeString(folder.resolve("password"), UUID.randomUUID() + "\n");
        Path draft = folder.resolve("cluster-" + UUID.randomUUID());
        // The built-in locale folds case in every script, whichever locales the system has.
        run(
                "initdb",
                "-D",
                draft.toString(),
                "-U",
                USER,
                "--pwfile=" + secret,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        Files.move(draft, cluster);
    }

    /** Starts the server, again if it has died, at the same address. */
    public void launch() throws IOException {
        // A server may have outlived a killed launcher.
        close();
        Files.writeString(
                cluster.resolve("postgresql.auto.conf"),
                "port = " + port + "\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\n"
                        + "shared_buffers = " + bufferMebibytes()
                        + "MB\nrandom_page_cost = 1.1\nmax_wal_size = 4GB\njit = off\n"
                        // Only while other transactions are open does a commit wait, to share their flush.
                        + "commit_delay = 1000\n"
                        // The collector can be told to reopen its file, so rotating that loses no line.
                        + "logging_collector = on\nlog_directory = '..'\nlog_filename = '" + LOG + "'\n"
                        + "log_rotation_age = 0\nlog_rotation_size = 0\n");
        run(
                "pg_ctl",
                "start",
                "-D",
                cluster.toString(),
                "-t",
                "600",
                "-l",
                folder.resolve("startup.log").toString());
    }

    public Path log() {
        return folder.resolve(LOG);
    }

    /** Has the server start a new log, once the present one has been renamed. */
    public void reopenLog() throws IOException {
        run("pg_ctl", "logrotate", "-D", cluster.toString());
    }

    /** An eighth of the machine's memory, within bounds. It is taken only as the data grows into it. */
    private static long bufferMebibytes() {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return Math.clamp((memory >> 20) / 8, 128, 2048);
    }

    private void run(String program, String... arguments) throws IOException {
        Path log = folder.resolve("setup.log");
        long before = Files.exists(log) ? Files.size(log) : 0;
        ProcessBuilder command = new ProcessBuilder(binaries.command(program, arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        Host.current().lendLibraries(command.environment());
        int exit = command.start().onExit().join().exitValue();
        if (exit != 0) {
            byte[] all = Files.readAllBytes(log);
            String said = new String(Arrays.copyOfRange(all, (int) Math.min(before, all.length), all.length), UTF_8);
            throw new IOException(
                    "PostgreSQL's " + program + " failed with exit code " + exit + "; see the logs in " + folder + ". "
                            + said.lines()
                                    .filter(line -> line.matches("(?i).*(error|fatal|failed|could not).*"))
                                    .findFirst()
                                    .orElse("")
                                    .strip());
        }
    }
}
