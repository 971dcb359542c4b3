package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import proofplay.api.files.GameFiles;
import proofplay.bench.api.Crowd;
import proofplay.bench.api.Load;
import proofplay.bench.api.Scratch;
import proofplay.bench.api.Synthetic;
import proofplay.bench.api.Traffic;
import proofplay.db.EmbeddedDatabase;
import proofplay.rules.Level;

/** Loads the site over loopback, at a million levels and with each service's heap at 512 MiB. */
final class SiteBenchmark {
    private static final int LEVELS = 1_000_000;
    private static final int VISITORS = 20_000;
    private static final int TABS = 5000;
    private static final int STEPS = 5;
    private static final int ROUNDS = 3;
    private static final int SECONDS = 10;
    private static final int COMPILING_SECONDS = 90;
    private static final Path LEVEL = Benchmarks.ROOT.resolve("levels/synapse/16-switchyard.yaml");

    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final OwnPlatform platform;
    private final Load service;
    private final Load site;
    private final List<String> levels;

    private SiteBenchmark(OwnPlatform platform, Scratch sql) throws IOException, SQLException {
        this.platform = platform;
        service = new Load(platform.addressOf("level-service"));
        site = new Load(platform.url());
        Level level = GameFiles.readLevel(LEVEL).value();
        Synthetic data = new Synthetic(
                sql,
                level,
                GameFiles.readSolution(level.game(), GameFiles.solutionBeside(LEVEL))
                        .value());
        data.growTo(LEVELS);
        levels = new Traffic(service, sql).levels();
        data.enliven(levels);
        note("levels", sql.number("select count(*) from level"));
        note("levelsOpened", Set.copyOf(levels).size());
    }

    static Map<String, ?> run() throws IOException, SQLException {
        try (OwnPlatform platform = OwnPlatform.start(Map.of("PROOFPLAY_JAVA_OPTIONS", "-Xmx512m"));
                Scratch sql =
                        new Scratch(EmbeddedDatabase.runningIn(platform.data().resolve("database")))) {
            // Finding the starter levels' par would keep a core busy for minutes.
            sql.run("delete from background_job where task_name = 'find-par' and not picked");
            SiteBenchmark benchmark = new SiteBenchmark(platform, sql);
            benchmark.rates();
            benchmark.crowd();
            benchmark.sitemap();
            benchmark.paint();
            benchmark.note("errors", benchmark.service.errors() + benchmark.site.errors());
            return benchmark.figures;
        }
    }

    /** The routes take turns, since the machine's speed drifts. */
    private void rates() {
        Function<Random, Load.Call> details = random -> Load.Call.get("levels/" + anyLevel(random));
        Function<Random, Load.Call> pages = random -> Load.Call.get("/levels/" + anyLevel(random));
        site.run(Load.CONNECTIONS, COMPILING_SECONDS, pages);
        site.run(Load.CONNECTIONS, 2 * SECONDS, details);
        long direct = 0;
        long proxied = 0;
        long printed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            direct += service.run(Load.CONNECTIONS, SECONDS, details).perSecond();
            proxied += site.run(Load.CONNECTIONS, SECONDS, details).perSecond();
            printed += site.run(Load.CONNECTIONS, SECONDS, pages).perSecond();
        }
        note("apiDirectPerSecond", direct / ROUNDS);
        note("apiThroughSitePerSecond", proxied / ROUNDS);
        note("levelPagesPerSecond", printed / ROUNDS);
        note("pagesPercentOfApiDirect", Math.round(1000.0 * printed / direct) / 10.0);
        note("pagesPercentOfApiThroughSite", Math.round(1000.0 * printed / proxied) / 10.0);
        site.run(Load.CONNECTIONS, SECONDS, random -> Load.Call.get("/"));
        note(
                "homePagesPerSecond",
                site.run(Load.CONNECTIONS, SECONDS, random -> Load.Call.get("/"))
                        .perSecond());
    }

    private void crowd() throws IOException {
        ProcessHandle webUi = platform.processOf("web-ui.jar");
        try (Crowd crowd = new Crowd(platform.url())) {
            admit("visitors", VISITORS, visitor -> crowd.visit(levels.get(visitor % levels.size())));
            admit("tabs", TABS, member -> crowd.openTab(Synthetic.token(member), levels.get(member % levels.size())));
        }
        note("webUiSurvived", webUi.isAlive());
    }

    /** Notes how each of {@code count} arrivals fared, and the live heap before them and after each fifth. */
    private void admit(String name, int count, IntFunction<Crowd.Outcome> arrival) {
        Map<Crowd.Outcome, Integer> outcomes = new ConcurrentSkipListMap<>();
        List<Long> heap = new ArrayList<>(List.of(platform.liveBytes("web-ui") >> 20));
        long nanos = 0;
        for (int step = 0; step < STEPS; step++) {
            long start = System.nanoTime();
            try (ExecutorService threads = Executors.newFixedThreadPool(Load.CONNECTIONS)) {
                IntStream.range(step * count / STEPS, (step + 1) * count / STEPS)
                        .forEach(each -> threads.execute(() -> outcomes.merge(arrival.apply(each), 1, Integer::sum)));
            }
            nanos += System.nanoTime() - start;
            heap.add(platform.liveBytes("web-ui") >> 20);
        }
        note(name, outcomes);
        note(name + "PerSecond", Math.round(count / (nanos / 1e9)));
        note(name + "LiveHeapMiB", heap);
    }

    private void sitemap() {
        long start = System.nanoTime();
        List<String> parts = addressesIn("/sitemap.xml");
        note("sitemapIndexMs", Duration.ofNanos(System.nanoTime() - start).toMillis());
        note("sitemapParts", parts.size());
        note(
                "sitemapAddresses",
                parts.stream()
                        .mapToLong(
                                part -> addressesIn(URI.create(part).getPath()).size())
                        .sum());
        note("sitemapSeconds", Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    private void paint() throws IOException {
        try (Chromium chromium = new Chromium(platform.data().resolve("chromium"))) {
            SlowPhone phone = new SlowPhone(chromium, platform.url());
            for (Map.Entry<String, String> reader :
                    new TreeMap<>(Map.of("visitor", "", "member", Synthetic.token(0))).entrySet()) {
                note(
                        reader.getKey() + "PaintMs",
                        levels.stream()
                                .limit(STEPS)
                                .map(level -> phone.millisToPaint(level, reader.getValue()))
                                .toList());
                note(
                        reader.getKey() + "IdleRequestsPerMinute",
                        phone.requestsInAnIdleMinute(levels.getFirst(), reader.getValue()));
            }
        }
    }

    private List<String> addressesIn(String path) {
        return Pattern.compile("<loc>([^<]+)</loc>")
                .matcher(new String(site.send(Load.Call.get(path)), UTF_8))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private String anyLevel(Random random) {
        return levels.get(random.nextInt(levels.size()));
    }

    private void note(String name, Object value) {
        figures.put(name, value);
        System.err.println(name + " " + value);
    }
}
