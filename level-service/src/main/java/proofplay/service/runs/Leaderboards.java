package proofplay.service.runs;

import static org.springframework.http.HttpStatus.BAD_REQUEST;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.Page;
import proofplay.api.wire.Standings;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.rules.RunOrder;
import proofplay.service.access.Caller;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.publishing.VersionView;

/** A version's leaderboards, their history, and the frontier over all of them. */
@Service
public class Leaderboards {
    private static final int MOST_LISTED = 100;

    private final LeaderboardRepository boards;
    private final RecordRepository records;
    private final FrontierRepository frontiers;
    private final Runs runs;
    private final InstalledGames games;

    Leaderboards(
            LeaderboardRepository boards,
            RecordRepository records,
            FrontierRepository frontiers,
            Runs runs,
            InstalledGames games) {
        this.boards = boards;
        this.records = records;
        this.frontiers = frontiers;
        this.runs = runs;
        this.games = games;
    }

    public Page<LeaderboardEntry> page(VersionView version, String metric, Paging paging) {
        Game game = games.get(version.level().gameId());
        Metric by = metric(game, metric);
        return paging.page(
                boards.after(version.board(), by, last(paging, game), paging.rows()),
                entry -> cursor(RunOrder.by(game, by), entry));
    }

    public Standings standings(VersionView version, String metric, @Nullable Caller caller) {
        Game game = games.get(version.level().gameId());
        Metric by = metric(game, metric);
        return new Standings(
                boards.countPlayers(version.board(), by),
                caller == null
                        ? null
                        : boards.entryOf(version.board(), by, caller.id()).orElse(null),
                records.newest(version.board(), by, MOST_LISTED),
                frontiers.first(version.board(), MOST_LISTED),
                runs.areSolutionsOpen(version.level(), caller));
    }

    /** A cursor holds a rank, and then that entry's sort key. */
    private static LeaderboardRepository.Place last(Paging paging, Game game) {
        return new LeaderboardRepository.Place(
                Math.clamp(paging.after(0, 0), 0, Integer.MAX_VALUE),
                IntStream.rangeClosed(1, game.metrics().size() + RankedRun.TIE_BREAKS)
                        .mapToObj(part -> paging.after(part, Long.MIN_VALUE))
                        .toList());
    }

    private static String cursor(RunOrder order, LeaderboardEntry entry) {
        return RankedRun.sortKey(order, entry.metrics(), entry.hinted(), Long.parseLong(entry.run())).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(".", entry.rank() + ".", ""));
    }

    private static Metric metric(Game game, String id) {
        return game.metrics().stream()
                .filter(metric -> id.isEmpty() || metric.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        BAD_REQUEST,
                        "The metric must be one of {0}.",
                        game.metrics().stream().map(Metric::id).collect(Collectors.joining(", "))));
    }
}
