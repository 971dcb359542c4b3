package proofplay.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.bench.api.Scratch;
import proofplay.bench.lists.ListFixtures;
import proofplay.bench.lists.ListFixtures.View;
import proofplay.db.EmbeddedDatabase;
import proofplay.wasm.GamePackage;

/** Times each page behind which members can grow a list, with 100 entries in that list and with 10,000. */
final class ListsBenchmark {
    private static final int FEW = 100;
    private static final int MANY = 10_000;
    private static final int WARM_UP = 40;
    private static final int VIEWS = 61;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String site;

    private ListsBenchmark(String site) {
        this.site = site;
    }

    static Map<String, Object> run() throws Exception {
        String password = UUID.randomUUID().toString();
        try (OwnPlatform platform = OwnPlatform.start(
                        Map.of("PROOFPLAY_ADMIN_PASSWORD", password, "PROOFPLAY_STARTER_LEVELS", ""));
                Scratch sql =
                        new Scratch(EmbeddedDatabase.runningIn(platform.data().resolve("database")))) {
            GamesBenchmark.command(
                    platform.data(),
                    "game",
                    "build",
                    Benchmarks.ROOT.resolve("examples/sokoban"),
                    "--out",
                    GamesBenchmark.PACKAGE);
            ProofplayClient service = ProofplayClient.of(platform.addressOf("level-service"));
            String admin = service.signIn(new Credentials("admin", password)).token();
            service.withToken(admin).games().install(GamePackage.bytes(GamesBenchmark.PACKAGE));
            Map<String, View> few = new ListFixtures(service, admin, sql, FEW).grow();
            Map<String, View> many = new ListFixtures(service, admin, sql, MANY).grow();
            while (platform.waitingJobs() > 0) {
                Thread.sleep(500);
            }
            sql.run("vacuum analyze");
            return new ListsBenchmark(platform.url()).compare(few, many);
        }
    }

    /** The two sizes take turns, so that a change in the machine's speed meets both. */
    private Map<String, Object> compare(Map<String, View> few, Map<String, View> many)
            throws IOException, InterruptedException {
        for (int i = 0; i < WARM_UP; i++) {
            for (View view : few.values()) {
                millis(view);
            }
        }
        Map<String, Object> figures = new LinkedHashMap<>();
        for (Map.Entry<String, View> list : few.entrySet()) {
            double[] small = new double[VIEWS];
            double[] large = new double[VIEWS];
            for (int i = 0; i < VIEWS; i++) {
                small[i] = millis(list.getValue());
                large[i] = millis(Objects.requireNonNull(many.get(list.getKey())));
            }
            figures.put(list.getKey(), new Figure(median(small), median(large)));
        }
        return figures;
    }

    record Figure(double fewMs, double manyMs, double ratio) {
        Figure(double fewMs, double manyMs) {
            this(GamesBenchmark.rounded(fewMs), GamesBenchmark.rounded(manyMs), GamesBenchmark.rounded(manyMs / fewMs));
        }
    }

    private double millis(View view) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(site + view.path()))
                .header("Cookie", "proofplay-token=" + view.token())
                .build();
        long start = System.nanoTime();
        int status = http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        if (status != 200) {
            throw new IOException(view.path() + " answered with " + status + ".");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
