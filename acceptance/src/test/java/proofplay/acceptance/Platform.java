package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Role;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.db.EmbeddedDatabase;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Synapse;

/** A real {@code ./proofplay up}, and the things that tests send to it. */
record Platform(Process process, Path data, int port) {
    static final Path ROOT = Path.of(System.getProperty("proofplay.root"));
    static final Duration PATIENCE = Duration.ofMinutes(2);
    static final String PASSWORD = "correct horse battery";
    static final String SOLUTION = "{\"format\": 1, \"game\": \"synapse\", \"links\": [[\"sun\", \"lamp\"]]}";
    static final GreenMail MAIL = new GreenMail(ServerSetupTest.SMTP.dynamicPort());

    /** Tests are too short to gain from the optimising compiler. */
    static final Map<String, String> QUICK = Map.of(
            "PROOFPLAY_JAVA_OPTIONS",
            "-XX:TieredStopAtLevel=1",
            "PROOFPLAY_STARTER_LEVELS",
            "",
            "PROOFPLAY_SOLVER_SECONDS",
            "8");

    private static final AtomicInteger SERIAL = new AtomicInteger(5);
    private static Platform shared;

    record Result(int exit, String out, String err) {}

    static synchronized Platform shared() throws IOException {
        if (shared == null) {
            MAIL.start();
            shared = start(
                    folder(),
                    Map.of(
                            "PROOFPLAY_STARTER_LEVELS",
                            ROOT.resolve("levels").toString(),
                            "PROOFPLAY_SMTP_URL",
                            "smtp://127.0.0.1:" + MAIL.getSmtp().getPort(),
                            "PROOFPLAY_SMTP_FROM",
                            "proofplay@example.org",
                            "SPRING_APPLICATION_JSON",
                            "{\"logging.level.org.springframework.jdbc.core.JdbcTemplate\": \"debug\"}"));
        }
        return shared;
    }

    static Path folder() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(ROOT.resolve("acceptance/target/checks/scratch")), "t")
                .toRealPath();
    }

    static Path screenshot(String name) throws IOException {
        return Files.createDirectories(ROOT.resolve("acceptance/target/screenshots"))
                .resolve(name + ".png");
    }

    static Platform start(Path data) throws IOException {
        return start(data, Map.of());
    }

    /** Unless {@code settings} say otherwise, there are no rate limits or starter levels, and the admin has {@link #PASSWORD}. */
    static Platform start(Path data, Map<String, String> settings) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        ProcessBuilder up = command(data, "up", "--port", port, "--data", data);
        up.environment()
                .putAll(Map.of(
                        "PROOFPLAY_RATE_LIMITS",
                        "off",
                        "PROOFPLAY_ADMIN_PASSWORD",
                        PASSWORD,
                        "PROOFPLAY_PUBLIC_URL",
                        "http://localhost:" + port));
        up.environment().putAll(QUICK);
        up.environment().putAll(settings);
        Process process = up.redirectError(data.resolve("up.log").toFile()).start();
        Platform platform = new Platform(process, data, port);
        Runtime.getRuntime().addShutdownHook(new Thread(platform::stop));
        String line = CompletableFuture.supplyAsync(
                        () -> process.inputReader(UTF_8).lines().findFirst().orElse(""))
                .orTimeout(10, TimeUnit.MINUTES)
                .join();
        assertThat(line).as(Files.readString(data.resolve("up.log"))).isEqualTo("Ready: " + platform.url());
        return platform;
    }

    static ProcessBuilder command(Path home, Object... arguments) {
        List<String> words = new ArrayList<>(List.of(ROOT.resolve("proofplay").toString()));
        List.of(arguments).forEach(word -> words.add(word.toString()));
        ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("PROOFPLAY_") || name.equals("WAYLAND_DISPLAY"));
        builder.environment().put("PROOFPLAY_HOME", home.toString());
        return builder;
    }

    static Result run(ProcessBuilder command, String input) {
        try {
            Process process = command.start();
            try (var stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(UTF_8));
            }
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
            return new Result(process.onExit().join().exitValue(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A level unlike any made before, which {@link #SOLUTION} wins. */
    static String level(String title) {
        return """
                format: 1
                game: synapse
                title: '%s'
                width: 4
                height: 3
                reach: %d
                nodes:
                  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
                  - {id: lamp, type: bulb, at: [3, 1], charge: positive}
                """.formatted(title, SERIAL.incrementAndGet());
    }

    /** A game's first starter level. */
    static Path starter(String game) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("levels").resolve(game))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    static Solution solution(String text) {
        return GameFiles.readSolution(Synapse.GAME, text.getBytes(UTF_8)).value();
    }

    static VersionSummary upload(ProofplayClient author, String level) {
        return author.publish(level.getBytes(UTF_8), SOLUTION.getBytes(UTF_8));
    }

    /** {@link #SOLUTION} with a node moved along the middle row. */
    static String moving(String node, int x) {
        return SOLUTION.replace("\"links\"", "\"moves\": {\"" + node + "\": [" + x + ", 1]}, \"links\"");
    }

    static String publish(ProofplayClient author, String level) {
        return publish(author, level, LevelSettings.DEFAULTS);
    }

    static String publish(ProofplayClient author, String level, LevelSettings settings) {
        VersionSummary version = author.awaitVerdict(
                author.authoring().publish(level.getBytes(UTF_8), SOLUTION.getBytes(UTF_8), settings), PATIENCE);
        assertThat(version.status()).isEqualTo(VersionStatus.PUBLISHED);
        return version.id();
    }

    String url() {
        return "http://localhost:" + port;
    }

    ProofplayClient visitor() {
        return ProofplayClient.of(url());
    }

    ProofplayClient member() {
        String name = "member" + SERIAL.incrementAndGet();
        visitor().register(new Credentials(name, PASSWORD));
        return signIn(name);
    }

    ProofplayClient moderator() {
        ProofplayClient member = member();
        admin().moderation().setRole(member.me().username(), Role.MODERATOR);
        return member;
    }

    ProofplayClient admin() {
        return signIn("admin");
    }

    ProofplayClient signIn(String name) {
        return visitor().withToken(token(name));
    }

    String token(String name) {
        return visitor().signIn(new Credentials(name, PASSWORD)).token();
    }

    /** How many statements the shared platform has run for requests. */
    long queries() throws IOException {
        try (Stream<String> lines = Files.lines(data.resolve("level-service.log"))) {
            return lines.filter(line -> line.contains("-exec-") && line.contains("Executing prepared SQL statement"))
                    .count();
        }
    }

    /** Sends a signal to the process whose command line has a word. */
    void signal(String word, String signal) {
        assertThat(run(
                                new ProcessBuilder(
                                        "sh",
                                        "-c",
                                        "kill -" + signal + " "
                                                + processes(word).getFirst().pid()),
                                "")
                        .exit())
                .isZero();
    }

    String log(String name) {
        try {
            return Files.readString(data.resolve(name + ".log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Connection connect() throws IOException, SQLException {
        return EmbeddedDatabase.runningIn(data.resolve("database")).connect();
    }

    List<String> column(String query) throws IOException, SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    /** Changes the database behind the platform's back. */
    void execute(String sql) throws IOException, SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The launcher, the services and the database: each names the data folder. */
    List<ProcessHandle> processes(String word) {
        return ProcessHandle.allProcesses()
                .filter(each -> each.info()
                        .commandLine()
                        .filter(line -> line.contains(data.toString()) && line.contains(word))
                        .isPresent())
                .toList();
    }

    void stop() {
        process.destroy();
        process.onExit().join();
    }
}
