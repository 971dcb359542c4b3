package proofplay.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import proofplay.api.Json;
import proofplay.api.client.Polling;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Sort;
import proofplay.bench.api.Load;
import proofplay.bench.api.Pgbench;
import proofplay.bench.api.Scratch;
import proofplay.bench.api.Synthetic;
import proofplay.db.Database;
import proofplay.db.EmbeddedDatabase;
import proofplay.rules.Level;
import tools.jackson.databind.JsonNode;

/** Loads level-service over loopback at 100,000 levels and at a million. Nothing caches responses. */
final class ApiBenchmark {
    private static final int SECONDS = 15;
    private static final Path LEVEL = Benchmarks.ROOT.resolve("levels/synapse/16-switchyard.yaml");

    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final long began = System.nanoTime();
    private final OwnPlatform platform;
    private final Database database;
    private final Scratch sql;
    private final Load service;
    private final Load site;
    private final Synthetic data;
    private final String solution;

    private ApiBenchmark(OwnPlatform platform, Database database, Scratch sql) throws IOException, SQLException {
        this.platform = platform;
        this.database = database;
        this.sql = sql;
        service = new Load(platform.addressOf("level-service"));
        site = new Load(platform.url());
        Level level = GameFiles.readLevel(LEVEL).value();
        solution = GameFiles.toJson(GameFiles.readSolution(level.game(), GameFiles.solutionBeside(LEVEL))
                .value());
        data = new Synthetic(sql, GameFiles.toJson(level), solution);
    }

    static Map<String, ?> run() throws IOException, SQLException {
        Pgbench.requireInstalled();
        try (OwnPlatform platform =
                OwnPlatform.start(Map.of("PROOFPLAY_STARTER_LEVELS", "", "PROOFPLAY_JAVA_OPTIONS", "-Xmx512m"))) {
            Database database = EmbeddedDatabase.runningIn(platform.data().resolve("database"));
            try (Scratch sql = new Scratch(database)) {
                return new ApiBenchmark(platform, database, sql).measure();
            }
        }
    }

    private Map<String, ?> measure() throws IOException, SQLException {
        data.growTo(100_000);
        List<Load.Call> small = browsing();
        service.run(Load.CONNECTIONS, 2 * SECONDS, anyOf(small));
        note("browseP99Ms100k", timed(service, anyOf(small)).percentileMs(99));
        data.growTo(1_000_000);
        String crowded = "levels/" + data.crowdOneLevel() + "/versions/1/";
        note("levels", sql.number("select count(*) from level"));
        note("ratings", sql.number("select count(*) from rating"));
        note("databaseMiB", sql.number("select pg_database_size(current_database()) >> 20"));
        reads(crowded);
        writes();
        note("kibPerOpenTab", TabMemory.kibibytes(platform, data.someLevels(TabMemory.TABS)));
        note(
                "errors",
                service.errors() + site.errors() + sql.number("select count(*) from run where status <> 'accepted'"));
        note("seconds", Duration.ofNanos(System.nanoTime() - began).toSeconds());
        return figures;
    }

    private void reads(String crowded) throws IOException, SQLException {
        List<Load.Call> pages = browsing();
        Load.Result browse = timed(service, anyOf(pages));
        note("browsePerSecond", browse.perSecond());
        note("browseP99Ms1M", browse.percentileMs(99));
        note("pgbenchPerSecond", new Pgbench(database, sql, platform.data(), service, pages).perSecond(SECONDS));
        report("browseThroughSite", timed(site, anyOf(pages)));
        note(
                "hopMs",
                Math.round(100
                                * (site.run(1, 3, anyOf(pages)).percentileMs(50)
                                        - service.run(1, 3, anyOf(pages)).percentileMs(50)))
                        / 100.0);
        report("search", timed(service, random -> Load.Call.get("levels?q=" + query(random))));
        List<String> ids = data.someLevels(10_000);
        report("levelPage", timed(service, random -> Load.Call.get("levels/" + ids.get(random.nextInt(ids.size())))));
        report(
                "download",
                timed(
                        service,
                        random -> Load.Call.get("levels/" + ids.get(random.nextInt(ids.size())) + "/versions/1/file")));
        report(
                "leaderboard",
                timed(
                        service,
                        anyOf(Stream.of("moves", "links", "ticks")
                                .flatMap(metric -> atDepths(crowded + "leaderboard?metric=" + metric))
                                .toList())));
        note(
                "standingsMs",
                service.run(1, 3, random -> Load.Call.get(crowded + "standings"))
                        .percentileMs(50));
    }

    private void writes() throws SQLException {
        List<String> ids = data.someLevels(10_000);
        Function<Random, String> level = random -> "levels/" + ids.get(random.nextInt(ids.size()));
        Function<Random, String> token = random -> Synthetic.token(random.nextInt(Synthetic.SIGNED_IN));
        report(
                "rating",
                timed(
                        service,
                        random -> new Load.Call(
                                "PUT",
                                level.apply(random) + "/rating",
                                token.apply(random),
                                "{\"stars\": " + (1 + random.nextInt(5)) + "}")));
        Function<Random, Load.Call> runs = random ->
                new Load.Call("POST", level.apply(random) + "/versions/1/runs", token.apply(random), solution);
        service.run(Load.CONNECTIONS, 2 * SECONDS, runs);
        long before = verified();
        long start = System.nanoTime();
        report("runSubmission", service.run(Load.CONNECTIONS, SECONDS, runs));
        note("runsVerifiedPerSecond", Math.round((verified() - before) / ((System.nanoTime() - start) / 1e9)));
    }

    /** How many runs are accepted, once none is waiting. */
    private long verified() throws SQLException {
        Polling.until(platform::waitingJobs, waiting -> waiting == 0, Duration.ofMinutes(2));
        return sql.number("select count(*) from run where status = 'accepted'");
    }

    /** Every order under each kind of filter, at three depths. */
    private List<Load.Call> browsing() {
        Random random = new Random(2);
        return Stream.of(Sort.values())
                .flatMap(sort -> Stream.of(
                                "",
                                "&game=orbit",
                                "&tag=" + data.someTag(random),
                                "&difficulty=hard",
                                "&author=synthetic" + (100 + random.nextInt(900)))
                        .flatMap(filter -> atDepths("levels?sort=" + sort.word() + filter)))
                .toList();
    }

    /** Pages 1, 2 and 20, or the last where there are fewer. */
    private Stream<Load.Call> atDepths(String list) {
        List<Load.Call> pages = new ArrayList<>(List.of(Load.Call.get(list)));
        while (pages.size() < 20) {
            JsonNode next = Json.MAPPER.readTree(service.send(pages.getLast())).path("next");
            pages.add(next.isString() ? Load.Call.get(list + "&cursor=" + next.asString()) : pages.getLast());
        }
        return Stream.of(pages.get(0), pages.get(1), pages.get(19));
    }

    /** A word, two words, the start of a word, or a word with two letters swapped, equally often. */
    private String query(Random random) {
        String word = data.someWord(random);
        return switch (random.nextInt(4)) {
            case 0 -> word;
            case 1 -> word + "+" + data.someWord(random);
            case 2 -> word.substring(0, Math.min(5, word.length() - 1));
            default -> word.substring(0, 2) + word.charAt(3) + word.charAt(2) + word.substring(4);
        };
    }

    private static Function<Random, Load.Call> anyOf(List<Load.Call> calls) {
        return random -> calls.get(random.nextInt(calls.size()));
    }

    private static Load.Result timed(Load load, Function<Random, Load.Call> calls) {
        load.run(Load.CONNECTIONS, SECONDS / 2, calls);
        return load.run(Load.CONNECTIONS, SECONDS, calls);
    }

    private void report(String name, Load.Result result) {
        note(name + "PerSecond", result.perSecond());
        note(name + "P95Ms", result.percentileMs(95));
    }

    private void note(String name, Object value) {
        figures.put(name, value);
        System.err.println(Duration.ofNanos(System.nanoTime() - began).toSeconds() + " s: " + name + " " + value);
    }
}
