package proofplay.bench;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.bench.api.Scratch;
import proofplay.bench.drill.Writer;
import proofplay.db.EmbeddedDatabase;

/** Kills each service and PostgreSQL in turn under steady writes, and then compares the database with what was acknowledged. It fails if they differ. */
final class FaultDrill {
    private static final List<String> VICTIMS =
            List.of("level-service.jar", "bin/postgres", "verifier-service.jar", "web-ui.jar");
    private static final int WRITERS = 3;
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    /** Each counts what should not be. */
    private static final Map<String, String> FAULTS = Map.of(
            "pending",
                    "select (select count(*) from level_version where status = 'pending') + (select count(*) from run where status = 'pending')",
            "doubled", """
                select (select count(*) - count(distinct fingerprint) from level_version) + (select count(*) - count(distinct body) from comment)
                    + (select count(*) - count(distinct level_id) from notification where kind = 'published')""",
            "wrongCounters", """
                select count(*) from level l where
                    (rating_count, rating_sum) <> (select count(*), coalesce(sum(stars), 0) from rating where level_id = l.id)
                    or (players, clears) <> (select count(distinct player_id), count(distinct player_id) filter (where r.status = 'accepted')
                        from run r join level_version v on v.id = r.board_id where v.level_id = l.id and player_id <> l.author_id)""");

    private FaultDrill() {}

    static Map<String, ?> run(int rounds) throws IOException, SQLException {
        try (OwnPlatform platform = OwnPlatform.start(Map.of(
                "PROOFPLAY_STARTER_LEVELS",
                "",
                "PROOFPLAY_SOLVER_SECONDS",
                "1",
                "PROOFPLAY_JAVA_OPTIONS",
                "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m"))) {
            List<String> levels = new CopyOnWriteArrayList<>();
            List<Writer> writers = IntStream.range(0, WRITERS)
                    .mapToObj(number -> new Writer(ProofplayClient.of(platform.url()), number, levels))
                    .toList();
            List<CompletableFuture<Void>> writing = writers.stream()
                    .map(writer -> CompletableFuture.runAsync(writer, Thread::startVirtualThread))
                    .toList();
            for (int kill = 0; kill < rounds * VICTIMS.size(); kill++) {
                awaitProgress(writers);
                String victim = VICTIMS.get(kill % VICTIMS.size());
                System.err.println("Killing " + victim);
                ProcessHandle process = platform.processOf(victim);
                process.destroyForcibly();
                process.onExit().join();
            }
            awaitProgress(writers);
            writers.forEach(Writer::stop);
            writing.forEach(CompletableFuture::join);
            Polling.until(platform::waitingJobs, waiting -> waiting == 0, PATIENCE);
            return compare(platform, writers, rounds * VICTIMS.size());
        }
    }

    /** Returns once every writer has had two more levels published, which takes every part of the platform. */
    private static void awaitProgress(List<Writer> writers) throws IOException {
        for (Writer writer : writers) {
            long before = writer.published();
            if (Polling.until(writer::published, now -> now >= before + 2, PATIENCE) < before + 2) {
                throw new IOException("The platform did not come back.");
            }
        }
    }

    private static Map<String, ?> compare(OwnPlatform platform, List<Writer> writers, int kills)
            throws IOException, SQLException {
        Map<String, Long> figures = new TreeMap<>();
        try (Scratch sql =
                new Scratch(EmbeddedDatabase.runningIn(platform.data().resolve("database")))) {
            for (Map.Entry<String, String> fault : FAULTS.entrySet()) {
                figures.put(fault.getKey(), sql.number(fault.getValue()));
            }
            Set<String> stored = new HashSet<>(sql.column(Writer.STORED));
            figures.put(
                    "lost",
                    writers.stream()
                            .flatMap(writer -> writer.acknowledged().stream())
                            .filter(fact -> !stored.contains(fact))
                            .count());
        }
        if (figures.values().stream().anyMatch(count -> count > 0)) {
            throw new IOException("The drill failed: " + figures);
        }
        figures.put("kills", (long) kills);
        figures.put(
                "acknowledged",
                writers.stream()
                        .mapToLong(writer -> writer.acknowledged().size())
                        .sum());
        figures.put("failedCalls", writers.stream().mapToLong(Writer::failures).sum());
        return figures;
    }
}
