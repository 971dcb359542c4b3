package proofplay.bench;

import static proofplay.bench.api.Traffic.anyOf;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proofplay.api.client.Polling;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Sort;
import proofplay.bench.api.Load;
import proofplay.bench.api.Pgbench;
import proofplay.bench.api.Scratch;
import proofplay.bench.api.Synthetic;
import proofplay.bench.api.Traffic;
import proofplay.db.Database;
import proofplay.db.EmbeddedDatabase;
import proofplay.rules.Level;
import proofplay.rules.Solution;

/** Loads level-service over loopback at 100,000 levels and at a million. Nothing caches responses. */
final class ApiBenchmark {
    private static final int SECONDS = 15;
    private static final int WARM_UP_SECONDS = 10;

    /** Under full load the JIT compiler gets little of two cores, and takes this long over code that is new to it. */
    private static final int COMPILING_SECONDS = 60;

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
        Solution win = GameFiles.readSolution(level.game(), GameFiles.solutionBeside(LEVEL))
                .value();
        solution = GameFiles.toJson(win);
        data = new Synthetic(sql, level, win);
    }

    static Map<String, ?> run() throws IOException, SQLException {
        if (!isInstalled("pgbench")) {
            throw new IOException("This benchmark needs pgbench. On Debian, run: sudo apt-get install postgresql");
        }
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
        List<Load.Call> small = new Traffic(service, sql).browsing();
        service.run(Load.CONNECTIONS, COMPILING_SECONDS, anyOf(small));
        note("browseP99Ms100k", timed(service, anyOf(small)).percentileMs(99));
        data.growTo(1_000_000);
        String crowded = "levels/" + data.crowdOneLevel() + "/versions/1/";
        note("levels", sql.number("select count(*) from level"));
        note("ratings", sql.number("select count(*) from rating"));
        note("databaseMiB", sql.number("select pg_database_size(current_database()) >> 20"));
        Traffic traffic = new Traffic(service, sql);
        List<Load.Call> pages = traffic.browsing();
        browse(pages);
        read(traffic, crowded);
        write(traffic);
        note("changesSinceCursors", sql.number("select count(*) from past_rank"));
        report("browseOldCursors", timed(service, anyOf(pages)));
        note(
                "liveHeapMiB",
                Stream.of("web-ui", "level-service", "verifier-service")
                        .collect(Collectors.toMap(name -> name, name -> platform.liveBytes(name) >> 20)));
        note(
                "errors",
                service.errors() + site.errors() + sql.number("select count(*) from run where status <> 'accepted'"));
        note("seconds", Duration.ofNanos(System.nanoTime() - began).toSeconds());
        return figures;
    }

    private void browse(List<Load.Call> pages) throws IOException, SQLException {
        service.run(Load.CONNECTIONS, SECONDS, anyOf(pages));
        Load.Result browse = timed(service, anyOf(pages));
        note("browsePerSecond", browse.perSecond());
        note("browseP99Ms1M", browse.percentileMs(99));
        note("pgbenchPerSecond", new Pgbench(database, sql, platform.data(), service, pages).perSecond(SECONDS));
        report("browseThroughSite", timed(site, anyOf(pages)));
        double hop = site.run(1, 3, anyOf(pages)).percentileMs(50)
                - service.run(1, 3, anyOf(pages)).percentileMs(50);
        note("hopMs", Math.round(100 * hop) / 100.0);
    }

    private void read(Traffic traffic, String crowded) {
        report("search", timed(service, Traffic.searches(Sort.values())));
        report("levelPage", timed(service, traffic.reads("")));
        report("download", timed(service, traffic.reads("/versions/1/file")));
        report("leaderboard", timed(service, anyOf(traffic.leaderboards(crowded))));
        note(
                "standingsMs",
                service.run(1, 3, random -> Load.Call.get(crowded + "standings"))
                        .percentileMs(50));
    }

    private void write(Traffic traffic) throws SQLException {

        Function<Random, Load.Call> runs = traffic.runs(solution);
        service.run(Load.CONNECTIONS, COMPILING_SECONDS, runs);
        long before = verified();
        long start = System.nanoTime();
        report("runSubmission", service.run(Load.CONNECTIONS, SECONDS, runs));
        note("runsVerifiedPerSecond", Math.round((verified() - before) / ((System.nanoTime() - start) / 1e9)));
        report("rating", timed(service, traffic.ratings()));
    }

    /** How many runs are accepted, once none is waiting. */
    private long verified() throws SQLException {
        Polling.until(platform::waitingJobs, waiting -> waiting == 0, Duration.ofMinutes(2));
        return sql.number("select count(*) from run where status = 'accepted'");
    }

    private static boolean isInstalled(String program) {
        try {
            return new ProcessBuilder(program, "--version")
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    private static Load.Result timed(Load load, Function<Random, Load.Call> calls) {
        load.run(Load.CONNECTIONS, WARM_UP_SECONDS, calls);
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
