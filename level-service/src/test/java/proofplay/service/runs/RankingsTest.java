package proofplay.service.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.Standings;
import proofplay.rules.synapse.Synapse;
import proofplay.service.TestSite;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.VersionView;
import proofplay.testing.Samples;

/** Runs are stored here as if they had been replayed, since these rules need more of them than a test could play. */
class RankingsTest {
    private static final List<String> METRICS = List.of("moves", "links", "ticks");
    private static final String RANKED = "^(run|best_run|board_record|frontier|leaderboard)";

    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final JdbcClient jdbc = site.bean(JdbcClient.class);
    private final Rankings rankings = site.bean(Rankings.class);
    private final TransactionTemplate transaction = site.bean(TransactionTemplate.class);

    @Test
    void standingsFollowOneOrderingInWhateverOrderRunsAreVerified() {
        Random random = new Random(27);
        VersionView version = version();
        List<Long> players = accounts(400);
        List<RankedRun> runs = new ArrayList<>();
        transaction.executeWithoutResult(status -> {
            for (int i = 0; i < 600; i++) {
                long moves = 1L + random.nextInt(8);
                long links = 1L + random.nextInt(6);
                runs.add(store(
                        version.board(),
                        players.get(random.nextInt(players.size())),
                        Map.of("moves", moves, "links", links, "ticks", 20 - moves - links + random.nextInt(4)),
                        random.nextInt(4) == 0));
            }
            List<RankedRun> verified = new ArrayList<>(runs);
            Collections.shuffle(verified, random);
            verified.forEach(run -> rankings.add(new LevelId(version.summary().id()), run));
        });
        assertStandings(version, runs);

        long leaver = Long.parseLong(visitor.standings(version.summary().id(), 1, null)
                .records()
                .getFirst()
                .run());
        long player = runs.stream()
                .filter(run -> run.id() == leaver)
                .findFirst()
                .orElseThrow()
                .player();
        transaction.executeWithoutResult(status -> rankings.deleteRunsOf(new AccountId(player)));
        runs.removeIf(run -> run.player() == player);
        assertStandings(version, runs);
    }

    @Test
    void aPageWithTenThousandRecordsReadsNoMoreThanTwiceTheRowsOfOneWithAHundred() {
        long player = accounts(1).getFirst();
        VersionView few = withRecords(player, 100);
        VersionView many = withRecords(player, 10_000);
        jdbc.sql("analyze run, board_record, frontier, best_run").update();

        assertThat(rowsRead(many)).isPositive().isLessThanOrEqualTo(2 * rowsRead(few));
        assertThat(rowsReadToAddARecord(many, player)).isLessThan(1000);
    }

    private void assertStandings(VersionView version, List<RankedRun> runs) {
        String id = version.summary().id();
        List<RankedRun> unhinted = runs.stream().filter(run -> !run.hinted()).toList();
        for (int place = 0; place < METRICS.size(); place++) {
            String metric = METRICS.get(place);
            Comparator<RankedRun> order = by(metric);
            Set<Long> seen = new HashSet<>();
            List<RankedRun> best = new ArrayList<>(runs);
            best.sort(order);
            best.removeIf(run -> !seen.add(run.player()));
            List<LeaderboardEntry> entries = all(cursor -> visitor.leaderboard(id, 1, metric, cursor));
            Standings standings = visitor.standings(id, 1, metric);

            assertThat(ids(entries)).isEqualTo(best.stream().map(RankedRun::id).toList());
            assertThat(entries)
                    .map(LeaderboardEntry::rank)
                    .isEqualTo(LongStream.rangeClosed(1, best.size()).boxed().toList());
            assertThat(standings.players()).isGreaterThan(256).isEqualTo(best.size());
            for (int rank = 1; rank <= best.size(); rank += 7) {
                assertThat(site.bean(LeaderboardRepository.class)
                                .entryOf(
                                        version.board(),
                                        Synapse.GAME.metrics().get(place),
                                        new AccountId(best.get(rank - 1).player())))
                        .contains(entries.get(rank - 1));
            }
            assertThat(ids(standings.records()).reversed())
                    .isEqualTo(unhinted.stream()
                            .filter(run -> unhinted.stream()
                                    .noneMatch(other -> other.id() < run.id() && order.compare(other, run) < 0))
                            .map(RankedRun::id)
                            .toList());
            assertThat(jdbc.sql("select run_id from board_record where board_id = ? and metric = ? and held")
                            .params(version.board(), metric)
                            .query(Long.class)
                            .list())
                    .containsExactly(ids(standings.records()).getFirst());
        }
        assertThat(ids(visitor.standings(id, 1, null).frontier()))
                .containsExactlyInAnyOrderElementsOf(unhinted.stream()
                        .filter(run -> unhinted.stream()
                                .noneMatch(
                                        other -> covers(other, run) && (other.id() < run.id() || !covers(run, other))))
                        .map(RankedRun::id)
                        .toList());
    }

    private static Comparator<RankedRun> by(String first) {
        Comparator<RankedRun> order = Comparator.comparing(run -> run.metrics().get(first));
        for (String metric : METRICS) {
            order = order.thenComparing(run -> run.metrics().get(metric));
        }
        return order.thenComparing(RankedRun::hinted).thenComparing(RankedRun::id);
    }

    private static boolean covers(RankedRun one, RankedRun other) {
        return METRICS.stream()
                .allMatch(metric -> one.metrics().get(metric) <= other.metrics().get(metric));
    }

    private static List<Long> ids(List<LeaderboardEntry> entries) {
        return entries.stream().map(entry -> Long.valueOf(entry.run())).toList();
    }

    /** Each run has fewer moves than the last and more ticks, so it is on the frontier too. */
    private VersionView withRecords(long player, int count) {
        VersionView version = version();
        jdbc.sql("""
            insert into run (board_id, player_id, status, verdict, metrics, hinted, solution, solution_hash)
            select ?, ?, 'accepted', 'solved', json_build_object('moves', 20000 - n, 'links', 1, 'ticks', n), false, '{}', n
            from generate_series(1, ?) n""").params(version.board(), player, count).update();
        transaction.executeWithoutResult(status -> rankings.rerank(new AccountId(player), List.of(version.board())));
        return version;
    }

    /** By PostgreSQL's own count, in the tables of runs and their indexes. */
    private long rowsRead(VersionView version) {
        return transaction.execute(status -> {
            long before = rowsReadSoFar(RANKED);
            Leaderboards boards = site.bean(Leaderboards.class);
            boards.page(version, "", new Paging(null, null));
            Standings standings = boards.standings(version, "", null);
            assertThat(List.of(standings.records().size(), standings.frontier().size()))
                    .containsOnly(100);
            return rowsReadSoFar(RANKED) - before;
        });
    }

    /** Only the frontier is searched, to see whether the run belongs on it. */
    private long rowsReadToAddARecord(VersionView version, long player) {
        return transaction.execute(status -> {
            RankedRun run = store(version.board(), player, Map.of("moves", 5L, "links", 1L, "ticks", 20_000L), false);
            long before = rowsReadSoFar("^(run|best_run|board_record|leaderboard)");
            rankings.add(new LevelId(version.summary().id()), run);
            return rowsReadSoFar("^(run|best_run|board_record|leaderboard)") - before;
        });
    }

    private long rowsReadSoFar(String tables) {
        return jdbc.sql("select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class where relname ~ ?")
                .param(tables)
                .query(Long.class)
                .single();
    }

    private VersionView version() {
        return site.bean(LevelFinder.class).version(publish(site.member(), level("Crowded")), 1, null);
    }

    private List<Long> accounts(int count) {
        return jdbc.sql(
                        "insert into account (username, created_at) select ? || n, now() from generate_series(1, ?) n returning id")
                .params("crowd" + Samples.serial() + "x", count)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    private RankedRun store(BoardId board, long player, Map<String, Long> metrics, boolean hinted) {
        long id = jdbc.sql("""
            insert into run (board_id, player_id, status, verdict, metrics, hinted, solution, solution_hash)
            values (?, ?, 'accepted', 'solved', ?::json, ?, '{}', gen_random_uuid()) returning id""")
                .params(board, player, Json.write(metrics), hinted)
                .query(Long.class)
                .single();
        return new RankedRun(Synapse.GAME, board.value(), player, id, metrics, hinted);
    }
}
