package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.level;

import java.io.File;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import proofplay.api.client.ApiException;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Role;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.account.Recovery;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

@Order(Platform.LAST)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LifecycleTest {
    @Order(Integer.MAX_VALUE)
    @Test
    void killingEverythingLosesNothingThatWasAccepted() throws Exception {
        Platform before = Platform.shared();
        ProofplayClient author = before.member();
        String name = author.me().username();
        String id = Samples.publish(author, level("Survivor"));
        before.member().rate(id, 5);
        LevelQuery starter = LevelQuery.ALL.author("proofplay").search("First light");
        String lesson = author.levels(starter).items().getFirst().id();
        // A frozen verifier keeps jobs leased and unfinished until the kill.
        before.signal("verifier-service", "STOP");
        RunSummary run = author.submitRun(id, 1, Samples.solution(Samples.SOLUTION));
        List<VersionSummary> accepted = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> uploading = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 190; i++) {
                accepted.add(Samples.upload(author, level("In flight")));
            }
        });
        Polling.until(accepted::size, size -> size >= 10, PATIENCE);
        assertThat(author.version(accepted.get(0).id(), 1).status()).isEqualTo(VersionStatus.PENDING);

        before.processes("").forEach(ProcessHandle::destroyForcibly);
        assertThat(uploading.handle((done, failure) -> failure).join()).hasCauseInstanceOf(ApiException.class);
        Path levels = Platform.folder();
        Path first = Samples.starter("synapse");
        Path edited = Files.createDirectories(levels.resolve("synapse")).resolve(first.getFileName());
        Files.writeString(edited, Files.readString(first).replace("First light", "Second edition"));
        Files.copy(GameFiles.solutionBeside(first), GameFiles.solutionBeside(edited));
        Path backedUp = Platform.folder();
        Platform after = Platform.start(
                before.data(),
                Map.of("PROOFPLAY_STARTER_LEVELS", levels.toString(), "PROOFPLAY_RATE_LIMITS", "on"),
                "--backup-to",
                backedUp.toString());

        ProofplayClient returned = after.signIn(name);
        assertThat(accepted)
                .allMatch(version -> returned.awaitVerdict(version, PATIENCE).status() == VersionStatus.PUBLISHED);
        assertThat(returned.awaitVerdict(run, PATIENCE).status()).isEqualTo(RunStatus.ACCEPTED);
        assertThat(returned.level(id).rating().count()).isEqualTo(1);
        assertThat(returned.level(lesson).title()).isEqualTo("Second edition");

        assertThat(after.processes(".jar")).hasSize(4);
        assertThat(after.processes("postgres")).isNotEmpty();
        List<File> backups = Polling.until(
                () -> List.of(backedUp.toFile().listFiles((folder, file) -> file.endsWith(".zip"))),
                found -> !found.isEmpty(),
                PATIENCE);
        assertThat(BackupTest.tables(backups.getFirst().toPath()).get("level.tsv"))
                .anyMatch(row -> row.contains(id));
        loseTheDatabaseForAWhile(after, name);
        stopDuringARequest(after, id);
        assertThat(Polling.until(() -> after.processes(""), List::isEmpty, PATIENCE))
                .isEmpty();
    }

    /** A token is looked up before any route is chosen, and a sign-in first meets a rate limit. */
    private static void loseTheDatabaseForAWhile(Platform platform, String name) {
        String token = platform.token(name);
        String api = platform.url() + "/api/v1/";
        platform.signal("cli.jar", "STOP");
        try {
            platform.signal("bin/postgres", "QUIT");
            Polling.until(() -> platform.processes("bin/postgres"), List::isEmpty, PATIENCE);
            List<HttpResponse<String>> answers = Calls.together(i -> switch (i % 3) {
                case 0 -> Calls.raw("GET", api + "me", "", "Authorization", "Bearer " + token);
                case 1 -> Calls.raw("POST", api + "tokens", "{}");
                default -> Calls.raw("GET", api + "health", "");
            });
            assertThat(answers).allSatisfy(answer -> {
                assertThat(answer.body()).contains("The database is busy or down");
                assertThat(answer.statusCode()).isEqualTo(503);
                assertThat(answer.headers().firstValue("Retry-After")).isPresent();
            });
            HttpResponse<String> ready = Calls.raw("GET", platform.url() + "/readyz", "");
            assertThat(ready.statusCode()).isEqualTo(503);
            assertThat(ready.body()).contains("The database is busy or down");
        } finally {
            platform.signal("cli.jar", "CONT");
        }
        assertThat(Polling.until(
                        () -> Calls.status(platform.visitor().withToken(token)::me), status -> status == 200, PATIENCE))
                .isEqualTo(200);
    }

    /** The request waits on a lock until the services have begun to stop, and must still be answered. */
    private static void stopDuringARequest(Platform platform, String level) throws Exception {
        ProofplayClient rater = platform.member();
        try (Connection holder = platform.connect();
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("lock table rating");
            CompletableFuture<RatingSummary> rating = CompletableFuture.supplyAsync(() -> rater.rate(level, 3));
            while (platform.column("select 1 from pg_locks where not granted").isEmpty()) {
                assertThat(rating).isNotDone();
            }
            platform.process().destroy();
            for (String service : List.of("web-ui", "level-service")) {
                assertThat(Polling.until(
                                () -> platform.log(service), log -> log.contains("graceful shutdown"), PATIENCE))
                        .contains("graceful shutdown");
            }
            holder.rollback();
            assertThat(rating.join().count()).isEqualTo(2);
        }
        platform.stop();
    }

    @Test
    void anUploadWaitsForAVerifierThatIsDown() throws IOException {
        Platform platform = Platform.shared();
        ProofplayClient author = platform.member();
        ProcessHandle verifier = platform.processes("verifier-service").get(0);
        verifier.destroyForcibly();
        verifier.onExit().join();

        VersionSummary upload = Samples.upload(author, level("Patient"));

        assertThat(author.awaitVerdict(upload, PATIENCE).status()).isEqualTo(VersionStatus.PUBLISHED);
    }

    @Test
    void anOperatorWhoIsLockedOutGetsALinkThatSetsAPassword() throws IOException {
        Platform platform = Platform.shared();
        String name = platform.member().me().username();

        Platform.Result reset =
                Platform.run(Platform.command(platform.data(), "reset-admin", name, "--data", platform.data()), "");

        assertThat(reset.out()).as(reset.err()).startsWith("/recover?username=" + name + "&code=");
        platform.visitor()
                .account()
                .recover(new Recovery(name, reset.out().strip().replaceFirst(".*=", ""), "a new password"));
        String token = platform.visitor()
                .signIn(new Credentials(name, "a new password"))
                .token();
        assertThat(platform.visitor().withToken(token).me().role()).isEqualTo(Role.ADMIN);
    }

    @Test
    void aTakenPortOrFolderOrAWrongSettingGivesOneLine() throws IOException {
        Platform running = Platform.shared();
        Path other = Platform.folder();

        Platform.Result port =
                Platform.run(Platform.command(other, "up", "--port", running.port(), "--data", other), "");
        Platform.Result folder = Platform.run(Platform.command(other, "up", "--data", running.data()), "");

        ProcessBuilder underAPath = Platform.command(other, "up", "--data", other.resolve("unmade"));
        underAPath.environment().put("PROOFPLAY_PUBLIC_URL", "https://example.org/play");
        Platform.Result setting = Platform.run(underAPath, "");

        assertThat(List.of(port.exit(), folder.exit(), setting.exit())).containsOnly(2);
        assertThat(setting.err()).hasLineCount(1).startsWith("PROOFPLAY_PUBLIC_URL must be");
        assertThat(other.resolve("unmade")).doesNotExist();
        assertThat(port.err()).hasLineCount(1).contains("Port " + running.port() + " is taken");
        assertThat(folder.err()).hasLineCount(1).contains("is in use");
    }
}
