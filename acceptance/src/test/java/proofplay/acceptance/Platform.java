package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.ROOT;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import proofplay.api.LevelIds;
import proofplay.api.client.ProofplayClient;
import proofplay.db.EmbeddedDatabase;
import proofplay.testing.Samples;
import proofplay.testing.Site;

/** A real {@code ./proofplay up}, and the things that tests send to it. */
record Platform(Process process, Path data, int port) implements Site {
    /** The order of a class that starts and stops a platform before any other. That stop writes the class-data archives, which shorten every later start. */
    static final int FIRST = 1;

    /** The order of classes that start services, and so fill every core. The others often wait, and the checks run meanwhile. */
    static final int LATE = Integer.MAX_VALUE - 1;

    /** For the one class that ends the shared platform. */
    static final int LAST = Integer.MAX_VALUE;

    static final GreenMail MAIL = new GreenMail(ServerSetupTest.SMTP.dynamicPort());

    /** Tests are too short to gain from the optimising compiler. */
    static final Map<String, String> QUICK = Map.of(
            "PROOFPLAY_JAVA_OPTIONS",
            "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:MetaspaceSize=200m",
            "PROOFPLAY_STARTER_LEVELS",
            "",
            "PROOFPLAY_SOLVER_SECONDS",
            "8");

    /** {@link Samples#PASSWORD} at Argon2's lowest cost. Checking a real hash takes a fifth of a second, and the tests sign in hundreds of times. */
    private static final String CHEAP_HASH =
            "$argon2id$v=19$m=8,t=1,p=1$4EmRPu0xnm/5jyTk+PUgjA$cZWWR27YdIw9dXYoNIE2NN+bf217K/MMK6Nn3hS7b4A";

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
                            "proofplay@example.org"));
            shared.skipStartersPar();
        }
        return shared;
    }

    /** Finding it would keep a core busy for minutes, and no test looks at it. */
    private void skipStartersPar() throws IOException {
        try {
            while (!column("select 1 from quick_job where task_name = 'queue-starters-par'")
                    .isEmpty()) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
            execute("""
        delete from background_job where task_name = 'find-par' and not picked
            and task_instance in (select id::text from level_version join starter_level using (level_id))""");
        } catch (SQLException e) {
            throw new IOException(e);
        }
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

    /** Unless {@code settings} say otherwise, there are no rate limits or starter levels, and the admin has {@link Samples#PASSWORD}. */
    static Platform start(Path data, Map<String, String> settings, String... flags) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        lendPostgres(data);
        ProcessBuilder up = command(data, "up", "--port", port, "--data", data);
        up.command().addAll(List.of(flags));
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

    /** Unpacking PostgreSQL takes seconds, so a new data folder gets a copy of the shared platform's programs. */
    static void lendPostgres(Path data) throws IOException {
        if (shared != null && !Files.exists(data.resolve("database"))) {
            String programs = shared.data.resolve("database/postgresql-17").toString();
            String into = Files.createDirectories(data.resolve("database")).toString();
            assertThat(run(new ProcessBuilder("cp", "-RP", programs, into), "").exit())
                    .isZero();
        }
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

    /** The shared platform has over a hundred, so they are put in its database with a cheap hash. Tests of registering call the route. */
    @Override
    public ProofplayClient member() {
        if (!equals(shared)) {
            return Site.super.member();
        }
        String name = "member" + Samples.serial();
        try {
            execute("""
                    with made as (insert into account (username, password_hash, created_at) values ('%s', '%s', now()) returning id)
                    insert into collection (id, owner_id, built_in, title)
                    select code, id, kind, title from made, (values ('%s', 'favourites', 'Favourites'), ('%s', 'play-later', 'Play later')) v (code, kind, title)""".formatted(name, CHEAP_HASH, LevelIds.free(id -> false), LevelIds.free(id -> false)));
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
        return signIn(name);
    }

    @Override
    public String token(String name) {
        if (name.equals("admin") && Files.exists(data.resolve("database"))) {
            try {
                execute("update account set password_hash = '%s' where username = '%s'".formatted(CHEAP_HASH, name));
            } catch (IOException | SQLException e) {
                throw new IllegalStateException(e);
            }
        }
        return Site.super.token(name);
    }

    @Override
    public String url() {
        return "http://localhost:" + port;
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

    @Override
    public Connection connect() throws IOException, SQLException {
        return EmbeddedDatabase.runningIn(data.resolve("database")).connect();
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
