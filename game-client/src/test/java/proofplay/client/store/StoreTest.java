package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.IssuedToken;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.input.NintendoMapping;

/** The client's files, beside a server that answers every request with a status of the test's choosing. */
class StoreTest {
    private static final String ID = "bcdf2345";

    @TempDir
    Path home;

    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final SaveFiles files = new SaveFiles(notices::add);
    private volatile int status = 200;
    private HttpServer server;
    private Site site;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                received.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write("{\"count\":1,\"bayesian\":3,\"histogram\":[]}".getBytes(UTF_8));
            }
        });
        server.start();
        site = new Site(ProofplayClient.of("localhost:" + server.getAddress().getPort()), Folders.within(home), files);
        site.signIn(new IssuedToken("token", "ada"));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void settingsReadTheSameHoweverAnEditorSavedThem() throws IOException {
        Path file = Files.writeString(
                home.resolve("settings.json"),
                "{\r\n// quiet\r\n\"Volume\": \"30\", \"nintendo\": \"accurate\",}",
                UTF_16);
        Settings settings = files.read(file, Settings.class).orElseThrow();
        assertThat(settings.volume).isEqualTo(30);
        assertThat(settings.nintendo).isEqualTo(NintendoMapping.ACCURATE);
        assertThat(settings.rumble).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "{\"bests\": {",
                "{\"bests\": null}",
                "{\"bests\": {\"a\": null}}",
                "{\"bests\": {\"a\": {}}}",
                "[]"
            })
    void aDamagedFileIsSetAsideBesideAnyEarlierOne(String text) throws IOException {
        Files.writeString(home.resolve("progress.json.damaged"), "earlier");
        Path file = Files.writeString(home.resolve("progress.json"), text);
        assertThat(files.read(file, Progress.class)).isEmpty();
        assertThat(home.resolve("progress.json.damaged")).hasContent("earlier");
        assertThat(home.resolve("progress.json.damaged-2")).hasContent(text);
        assertThat(notices).singleElement().asString().contains("progress.json.damaged-2");
    }

    @Test
    void onlyABetterResultReplacesTheBest() {
        Game game = Games.find("synapse").orElseThrow();
        Progress progress = new Progress();
        assertThat(List.of(3L, 4L, 2L, 2L))
                .map(moves -> progress.record(game, "level", new Progress.Best(Map.of("moves", moves), Map.of())))
                .containsExactly(false, false, true, false);
        assertThat(progress.best(game, "level").orElseThrow().metrics()).containsEntry("moves", 2L);
    }

    @Test
    void aDownloadThatNoLongerMatchesItsHashIsNotPlayed() throws IOException {
        Downloads downloads = site.downloads();
        Download download =
                new Download(ID, 1, "a/b: ?", "bo", Map.of(), false, Fingerprint.sha256("width 4"), "width 4", "", "");
        downloads.keep(download);
        assertThat(downloads.find(ID)).contains(download);
        Path file = downloads.folder().resolve(ID + ".json");
        Files.writeString(file, Files.readString(file).replace("width 4", "width 5"));

        assertThat(downloads.find(ID)).isEmpty();
        assertThat(downloads.ids()).isEmpty();
        assertThat(notices).hasSize(1);
        assertThatIllegalArgumentException().isThrownBy(() -> downloads.find("../../settings"));
    }

    @ParameterizedTest
    @ValueSource(ints = {408, 429, 500, 503})
    void theLatestRatingWaitsOutABusyServerAndGoesOnce(int busy) throws IOException {
        site.outbox().put(new Parcel.Rating("ada", "Level", ID, 2));
        site.outbox().put(new Parcel.Rating("ada", "Level", ID, 5));
        status = busy;
        assertThatExceptionOfType(ApiException.class).isThrownBy(site::send);
        status = 200;
        received.clear();

        assertThat(List.of(site.send().size(), site.send().size())).containsExactly(1, 0);
        assertThat(received).containsExactly("{\"stars\":5}");
    }

    @ParameterizedTest
    @ValueSource(ints = {403, 404, 409})
    void whatCouldCountLaterIsKeptAndHoldsNothingElseUp(int notNow) throws IOException {
        site.outbox().put(new Parcel.Rating("ada", "Maze", ID, 4));
        status = notNow;
        site.send();
        status = 200;
        site.outbox().put(new Parcel.Rating("ada", "Other", "bcdf2346", 2));

        assertThat(site.send()).hasSize(1);
        assertThat(notices).singleElement().asString().contains("Maze", "is kept");
        assertThat(restarted().send()).as("at the next start").hasSize(1);
    }

    @Test
    void whatAnotherPlayerQueuedWaitsForThemAndAVisitorsGoesToWhoeverSignsIn() throws IOException {
        site.outbox().put(new Parcel.Rating("bo", "Level", ID, 1));
        site.outbox().put(new Parcel.Rating("", "Level", ID, 4));
        site.send();
        assertThat(received).containsExactly("{\"stars\":4}");
        assertThat(site.outbox().waiting()).hasSize(1);
    }

    @Test
    void aVisitorsRatingThatFailedToGoForOneMemberIsNotSentAsTheNext() throws IOException {
        site.outbox().put(new Parcel.Rating("", "Level", ID, 4));
        status = 503;
        assertThatExceptionOfType(ApiException.class).isThrownBy(site::send);
        status = 200;

        site.signIn(new IssuedToken("other", "bo"));
        assertThat(site.send()).isEmpty();
        site.signIn(new IssuedToken("token", "ada"));
        assertThat(site.send()).hasSize(1);
    }

    @Test
    void aWindowPlaysForWhoeverHasSignedInLastAndAnOlderTokensRefusalLeavesThemSignedIn() throws IOException {
        status = 401;
        ApiException stale = catchThrowableOfType(ApiException.class, site.api()::me);
        restarted().signIn(new IssuedToken("other", "bo"));
        status = 503;

        assertThat(site.endedBy(stale)).isFalse();
        assertThat(site.member()).isEqualTo("bo");
    }

    @Test
    void aLocalHintMarksItsBoardAfterARestartAndForAWinMadeWhileSignedOut() throws IOException {
        site.hints().on("board", site::member).set();
        Site later = restarted();
        assertThat(later.hints().on("board", later::member).isSet()).isTrue();

        later.signOut();
        later.outbox()
                .put(new Parcel.Run(
                        "",
                        "Maze",
                        "synapse",
                        ID,
                        1,
                        "",
                        "{}",
                        false,
                        later.hints().members("board")));
        later.signIn(new IssuedToken("token", "Ada"));

        assertThat(files.read(later.outbox().waiting().getFirst(), Parcel.class))
                .contains(new Parcel.Run("Ada", "Maze", "synapse", ID, 1, "", "{}", true, List.of()));
    }

    @Test
    void aRunAndADownloadThatAnEarlierReleaseStoredStillOpen() throws IOException {
        Path run = Files.writeString(home.resolve("run.json"), """
                {"kind": "run", "player": "ada", "title": "Maze", "game": "synapse", "id": "bcdf2345", "version": 1,
                 "fingerprint": "f", "solution": "{}", "hinted": true}""");
        Path download = Files.writeString(home.resolve("download.json"), """
                {"id": "bcdf2345", "version": 1, "title": "Maze", "author": "bo", "par": {}, "proved": false,
                 "sha256": "s", "file": "f", "rules": ""}""");

        assertThat(files.read(run, Parcel.class))
                .contains(new Parcel.Run("ada", "Maze", "synapse", ID, 1, "f", "{}", true, List.of()));
        assertThat(files.read(download, Download.class))
                .contains(new Download(ID, 1, "Maze", "bo", Map.of(), false, "s", "f", "", ""));
    }

    @Test
    void aPrivateLevelsDownloadIsNotShownToTheNextMember() throws IOException {
        site.downloads()
                .keep(new Download(ID, 1, "Secret", "ada", Map.of(), false, Fingerprint.sha256("x"), "x", "", "ada"));
        assertThat(site.downloads().find(ID)).isPresent();

        site.signIn(new IssuedToken("other", "bo"));
        assertThat(site.downloads().find(ID)).isEmpty();
    }

    @Test
    void anEndedSignInKeepsTheQueueAndAFinalRefusalIsSetAside() throws IOException {
        site.outbox().put(new Parcel.Rating("ada", "Maze", ID, 4));
        status = 401;
        site.send();
        assertThat(site.player()).isEmpty();
        Path file = site.outbox().waiting().getFirst();

        site.signIn(new IssuedToken("new", "Ada"));
        status = 422;
        site.send();

        assertThat(site.outbox().waiting()).isEmpty();
        assertThat(Path.of(file + ".refused")).exists();
        assertThat(notices.getLast()).contains("Maze", "422");
    }

    private Site restarted() {
        return new Site(ProofplayClient.of(site.address().toString()), Folders.within(home), files);
    }
}
