package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

class ApiTest {
    private final Platform platform;
    private final ProofplayClient visitor;
    private final ProofplayClient author;

    ApiTest() throws IOException {
        platform = Platform.shared();
        visitor = platform.visitor();
        author = platform.member();
    }

    @Test
    void everyStarterLevelIsListedOnceWhateverTheOrder() throws IOException {
        for (String sort : List.of("new", "top", "trending")) {
            List<String> titles = new ArrayList<>();
            String cursor = null;
            do {
                var page = visitor.levels(LevelQuery.ALL
                        .author("proofplay")
                        .game("synapse")
                        .tag("starter")
                        .sort(sort)
                        .limit(5)
                        .cursor(cursor));
                page.items().forEach(item -> titles.add(item.title()));
                cursor = page.next();
            } while (cursor != null);
            try (var files = Files.list(Samples.ROOT.resolve("levels/synapse"))) {
                assertThat(titles)
                        .doesNotHaveDuplicates()
                        .startsWith("First light")
                        .hasSize((int) files.count() / 2);
            }
        }
    }

    @Test
    void namesAreUniqueInAnyCaseAndTokensCanBeRevoked() {
        String name = author.me().username();
        assertThat(status(() -> visitor.register(new Credentials(name.toUpperCase(Locale.ROOT), PASSWORD))))
                .isEqualTo(409);
        assertThat(status(() -> visitor.signIn(new Credentials(name, "wrong password"))))
                .isEqualTo(401);
        assertThat(status(() -> visitor.signIn(new Credentials("proofplay", ""))))
                .isEqualTo(401);
        author.signOut();
        assertThat(status(() -> upload(author, level("Signed out")))).isEqualTo(401);
    }

    @Test
    void aFailingSolutionIsRejectedInPrivateAndMayBeMended() {
        String level = level("Mend me");
        byte[] nothing = "{format: 1, game: synapse}".getBytes(UTF_8);
        VersionSummary rejected = author.awaitVerdict(author.publish(level.getBytes(UTF_8), nothing), PATIENCE);

        assertThat(rejected.status()).isEqualTo(VersionStatus.REJECTED);
        assertThat(rejected.reason()).contains("\"lamp\" stays dark");
        assertThat(status(() -> visitor.level(rejected.id()))).isEqualTo(404);
        assertThat(status(() -> visitor.thumbnail(rejected.id(), 1))).isEqualTo(404);
        assertThat(visitor.level(publish(author, level)).version()).isEqualTo(1);
    }

    @Test
    void badUploadsAreRefusedWithTheirCause() {
        assertThat(refusal(() -> upload(author, level("Typo").replace("width", "widht")))
                        .errors())
                .anyMatch(error -> error.describe().startsWith("line 4, widht: Unknown key"));

        String asFile = "--x\r\nContent-Disposition: form-data; name=%s; filename=f\r\n\r\ntext\r\n";
        assertThat(Calls.raw(
                        "POST",
                        platform.url() + "/api/v1/me/drafts",
                        asFile.formatted("title") + asFile.formatted("level") + asFile.formatted("solution")
                                + "--x--\r\n",
                        "Content-Type",
                        "multipart/form-data; boundary=x",
                        "Authorization",
                        "Bearer " + platform.token(author.me().username())))
                .matches(answer ->
                        answer.statusCode() == 400 && answer.body().contains("title\\\" must be sent as text"));

        for (int mebibytes : new int[] {1, 5, 7}) {
            assertThat(status(() -> upload(author, "#".repeat((mebibytes << 20) + 1))))
                    .isEqualTo(413);
        }
    }

    @Test
    void aRenamedCopyIsRefusedAndOnlyOneOfARaceGetsIn() {
        String level = level("Original");
        String id = publish(author, level);
        assertThat(refusal(() -> upload(platform.member(), level.replace("Original", "Stolen")))
                        .problem()
                        .duplicateOf())
                .isEqualTo(id);

        String raced = level("Raced");
        assertThat(together(i -> refusal(() -> upload(author, raced)) == null)).containsOnlyOnce(true);
    }

    @Test
    void concurrentVersionsAndRatingsAreAllCounted() {
        String id = publish(author, level("Busy"));
        List<VersionSummary> versions =
                together(i -> author.publishVersion(id, level("Busy").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), "é"));
        together(i -> platform.member().rate(id, 1 + i % 2));
        versions.forEach(version -> author.awaitVerdict(version, PATIENCE));

        assertThat(versions).extracting(VersionSummary::version).containsExactlyInAnyOrder(2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(versions.get(0).changelog()).isEqualTo("é");
        assertThat(visitor.level(id).version()).isEqualTo(9);
        assertThat(visitor.level(id).rating().histogram()).containsExactly(4L, 4L, 0L, 0L, 0L);
    }

    @Test
    void aNewVersionKeepsRatingsAndStartsAnEmptyLeaderboard() {
        String id = publish(author, level("First"));
        ProofplayClient player = platform.member();
        player.rate(id, 2);
        player.rate(id, 4);
        play(player, id, SOLUTION);
        byte[] second = level("Second").getBytes(UTF_8);
        assertThat(status(() -> author.rate(id, 5))).isEqualTo(403);
        assertThat(status(() -> player.rate(id, 6))).isEqualTo(422);
        assertThat(status(() -> player.publishVersion(id, second, SOLUTION.getBytes(UTF_8), "")))
                .isEqualTo(403);

        author.awaitVerdict(author.publishVersion(id, second, SOLUTION.getBytes(UTF_8), ""), PATIENCE);

        assertThat(visitor.level(id).rating().average()).isEqualTo(4.0);
        assertThat(visitor.download(id, 1)).contains("First");
        assertThat(leaders(id, 1, "moves")).hasSize(1);
        assertThat(leaders(id, 2, "moves")).isEmpty();
    }

    @Test
    void eachMetricRanksEachPlayersBestAndTheEarlierWinsATie() {
        String id = publish(author, level("Contested"));
        ProofplayClient rival = platform.member();
        RunSummary still = play(author, id, SOLUTION);
        RunSummary near = play(
                rival,
                id,
                SOLUTION.replace("\"links\"", "\"metrics\": {\"moves\": 0}, \"moves\": {\"lamp\": [1, 1]}, \"links\""));
        RunSummary tied = play(rival, id, SOLUTION);

        assertThat(near.metrics()).containsEntry("moves", 1L);
        assertThat(play(author, id, SOLUTION).id()).isEqualTo(still.id());
        assertThat(play(rival, id, SOLUTION.replace("lamp", "ghost")).status()).isEqualTo(RunStatus.REJECTED);
        assertThat(leaders(id, 1, "moves")).containsExactly(still.id(), tied.id());
        assertThat(leaders(id, 1, "ticks")).containsExactly(near.id(), still.id());
    }

    @Test
    void idsAreForgiving() {
        String id = publish(author, level("Dictated"));

        assertThat(visitor.level((id.substring(0, 4) + "- " + id.substring(4)).toUpperCase(Locale.ROOT))
                        .id())
                .isEqualTo(id);
    }

    @Test
    void filesCarryAnETagAndTheApiDescribesItself() throws Exception {
        String file = "/api/v1/levels/" + publish(author, level("Cached")) + "/versions/1/file";
        assertThat(get(file, get(file, "\"none\"").headers().firstValue("ETag").orElseThrow())
                        .statusCode())
                .isEqualTo(304);
        assertThat(get("/api/v1/openapi.json", "\"none\"").body()).contains("/api/v1/levels/{id}/rating");
        assertThat(get("/api/docs", "\"none\"").body()).contains("swagger-ui");
    }

    private HttpResponse<String> get(String path, String etag) throws Exception {
        try (HttpClient http = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build()) {
            return http.send(
                    HttpRequest.newBuilder(URI.create(platform.url() + path))
                            .header("If-None-Match", etag)
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        }
    }

    private List<String> leaders(String id, int version, String metric) {
        return visitor.leaderboard(id, version, metric, null).items().stream()
                .map(LeaderboardEntry::run)
                .toList();
    }
}
