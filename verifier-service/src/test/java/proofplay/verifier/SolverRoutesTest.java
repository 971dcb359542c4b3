package proofplay.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import proofplay.api.Json;
import proofplay.api.verifier.GenerateRequest;
import proofplay.api.verifier.GenerateResponse;
import proofplay.api.verifier.HintRequest;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.Requester;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.art.pack.LoadedArt;
import proofplay.rules.GameRegistry;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "proofplay.verifier.secret=" + VerifierServiceTest.SECRET)
class SolverRoutesTest {
    private static final int AMPLE = 120;
    private static final String LEVEL = """
            {"format": 1, "game": "synapse", "title": "Detour", "width": 3, "height": 3, "nodes": [
              {"id": "sun", "type": "emitter", "at": [0, 1], "charge": "positive"},
              {"id": "hop", "type": "relay", "at": [1, 0]},
              {"id": "lamp", "type": "bulb", "at": [2, 1], "charge": "positive"}]}""";
    private static final String UNTOUCHED = "{\"format\": 1, \"game\": \"synapse\"}";
    private static final String DETOUR = """
            {"format": 1, "game": "synapse", "links": [["sun", "hop"], ["hop", "lamp"]]}""";
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    @LocalServerPort
    private int port;

    @Autowired
    private SolverSlots slots;

    @Test
    void aLevelWithoutASolutionGetsOneThatVerifies() {
        SolveResponse answer = solve(LEVEL, null);

        assertThat(answer.status()).isEqualTo(SolverStatus.SOLVED);
        assertThat(answer.best().optimal()).isTrue();
        assertThat(answer.best().par()).isEqualTo(Map.of("moves", 0L, "links", 1L));
        assertThat(answer.unneeded()).containsExactly("hop");
        assertThat(answer.picture()).isNull();
        assertThat(verify(LEVEL, answer.best().solution()).metrics())
                .isEqualTo(answer.best().metrics());
    }

    @Test
    void aShortcutComesWithItsPicture() throws Exception {
        SolveResponse answer = solve(LEVEL, DETOUR);

        assertThat(answer.shortcut()).isTrue();
        assertThat(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(answer.picture())))
                        .getWidth())
                .isEqualTo(640);
        assertThat(answer.picture())
                .isNotEqualTo(Thumbnails.of(Requests.level(GameRegistry.BUILT_IN, LEVEL), LoadedArt.NONE));
    }

    @Test
    void anUnsolvableLevelNamesItsBulb() {
        SolveResponse answer = solve(LEVEL.replace("\"positive\"}]", "\"negative\"}]"), null);

        assertThat(answer.status()).isEqualTo(SolverStatus.UNSOLVABLE);
        assertThat(answer.reason()).contains("\"lamp\" cannot be lit");
        assertThat(answer.picture()).isNotEmpty();
    }

    @Test
    void aHintIsTheNextPosition() {
        HintResponse hint = ask(HintRequest.PATH, new HintRequest(LEVEL, UNTOUCHED, AMPLE), HintResponse.class);

        assertThat(hint.text()).isEqualTo("Link \"sun\" to \"lamp\".");
        assertThat(verify(LEVEL, hint.solution()).verdict()).isEqualTo("solved");
    }

    @Test
    void aGeneratedLevelComesWithItsWin() {
        GenerateResponse made =
                ask(GenerateRequest.PATH, new GenerateRequest("synapse", 5, 2, AMPLE), GenerateResponse.class);

        assertThat(verify(made.level(), made.best().solution()).metrics()).containsEntry("moves", 2L);
    }

    @Test
    void badRequestsSayWhatIsWrong() {
        assertThat(solve("title: nothing else", null).status()).isEqualTo(SolverStatus.INVALID);
        assertThat(post(SolveRequest.PATH, Map.of("seconds", 1)).join().body()).contains("400", "level, seconds");
        assertThat(post(SolveRequest.PATH, new SolveRequest(LEVEL, null, 301))
                        .join()
                        .body())
                .contains("from 1 to 300");
        assertThat(post(GenerateRequest.PATH, new GenerateRequest("synapse", 1, 6, 1))
                        .join()
                        .body())
                .contains("from 1 to 5");
    }

    @Test
    void whileEverySolverIsBusyReplaysAreServedAndFurtherSolvingIsTurnedAway() throws Exception {
        CountDownLatch taken = new CountDownLatch(3);
        CompletableFuture<String> release = new CompletableFuture<>();
        for (int slot = 0; slot < 3; slot++) {
            Requester job = new Requester("account " + slot, Requester.Kind.JOB);
            Thread.startVirtualThread(() -> slots.run(job, AMPLE, effort -> {
                taken.countDown();
                return release.join();
            }));
        }
        taken.await();
        var flood = IntStream.range(0, 20)
                .mapToObj(i -> post(SolveRequest.PATH, new SolveRequest(LEVEL, null, AMPLE)))
                .toList();
        try {
            HttpResponse<?> refused =
                    (HttpResponse<?>) CompletableFuture.anyOf(flood.toArray(CompletableFuture<?>[]::new))
                            .join();

            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            assertThat(verify(LEVEL, DETOUR).verdict()).isEqualTo("solved");
            assertThat(ask(GenerateRequest.PATH, new GenerateRequest("chess", 1, 1, 1), GenerateResponse.class)
                            .status())
                    .isEqualTo(SolverStatus.UNSUPPORTED);
        } finally {
            release.complete("");
            flood.forEach(CompletableFuture::join);
        }
    }

    @Test
    void theLargestLevelsEndWithinTheirBudgetInAHeapOfOneGibibyte() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);
        var answers = List.of(largest("\"reach\": 3,"), largest("")).stream()
                .map(level -> post(SolveRequest.PATH, new SolveRequest(level, null, 5)))
                .toList();

        assertThat(verify(LEVEL, DETOUR).verdict()).isEqualTo("solved");
        for (var answer : answers) {
            assertThat(answer).succeedsWithin(Duration.ofSeconds(AMPLE));
            assertThat(Json.MAPPER
                            .readValue(answer.join().body(), SolveResponse.class)
                            .status())
                    .isIn(SolverStatus.UNKNOWN, SolverStatus.SOLVED);
        }
        assertThat(solve(LEVEL, null).status()).isEqualTo(SolverStatus.SOLVED);
    }

    @Test
    void aShutdownCancelsSolvingWithoutPassingItOffAsAnAnswer() {
        SolverSlots stopping = new SolverSlots(1);

        assertThatThrownBy(() -> stopping.run(new Requester("anyone", Requester.Kind.JOB), AMPLE, effort -> {
                    stopping.close();
                    assertThat(effort.isSpent()).isTrue();
                    return "unknown";
                }))
                .hasMessageContaining("503");
    }

    @Test
    void aSearchForParGivesWayToAHintWithoutPassingItsEndOffAsAnAnswer() {
        SolverSlots one = new SolverSlots(1);
        CompletableFuture<String> hint = new CompletableFuture<>();

        assertThatThrownBy(() -> one.run(new Requester("site", Requester.Kind.BACKGROUND), AMPLE, effort -> {
                    Thread.startVirtualThread(() -> hint.complete(
                            one.run(new Requester("member", Requester.Kind.INTERACTIVE), AMPLE, any -> "hint")));
                    while (!effort.isSpent()) {
                        Thread.onSpinWait();
                    }
                    return "unknown";
                }))
                .hasMessageContaining("503");
        assertThat(hint.join()).isEqualTo("hint");
    }

    /** 32x32 with 256 nodes, all free to move: 32 emitters, 64 bulbs and 160 others. */
    private static String largest(String reach) {
        List<Integer> cells =
                new ArrayList<>(IntStream.range(0, 32 * 32).boxed().toList());
        Collections.shuffle(cells, new Random(1));
        List<String> types = List.of("emitter", "bulb", "bulb", "relay", "relay", "inverter", "xor", "and");
        List<String> nodes = new ArrayList<>();
        for (int i = 0; i < 256; i++) {
            String charge = i % 8 > 2 ? "" : ", \"charge\": \"" + (i % 3 == 0 ? "negative" : "positive") + "\"";
            nodes.add("{\"id\": \"n%d\", \"type\": \"%s\", \"at\": [%d, %d]%s}"
                    .formatted(i, types.get(i % 8), cells.get(i) % 32, cells.get(i) / 32, charge));
        }
        return "{\"format\": 1, \"game\": \"synapse\", \"title\": \"Largest\", \"width\": 32, \"height\": 32, " + reach
                + " \"nodes\": " + nodes + "}";
    }

    private SolveResponse solve(String level, String solution) {
        return ask(SolveRequest.PATH, new SolveRequest(level, solution, AMPLE), SolveResponse.class);
    }

    private VerifyResponse verify(String level, String solution) {
        return ask(VerifyRequest.PATH, new VerifyRequest(level, solution, false), VerifyResponse.class);
    }

    private <T> T ask(String path, Object request, Class<T> type) {
        HttpResponse<String> response = post(path, request).join();
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Json.MAPPER.readValue(response.body(), type);
    }

    private CompletableFuture<HttpResponse<String>> post(String path, Object body) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Authorization", "Bearer " + VerifierServiceTest.SECRET)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
