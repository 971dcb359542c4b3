package proofplay.service.runs;

import static org.springframework.http.HttpStatus.BAD_REQUEST;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.Page;
import proofplay.api.wire.Standings;
import proofplay.rules.Game;
import proofplay.rules.Metric;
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
    private final MilestoneRepository milestones;
    private final Runs runs;
    private final InstalledGames games;

    Leaderboards(LeaderboardRepository boards, MilestoneRepository milestones, Runs runs, InstalledGames games) {
        this.boards = boards;
        this.milestones = milestones;
        this.runs = runs;
        this.games = games;
    }

    public Page<LeaderboardEntry> page(VersionView version, String metric, Paging paging) {
        Metric by = metric(games.get(version.level().gameId()), metric);
        LeaderboardRepository.Place last = new LeaderboardRepository.Place(
                paging.after(0, Long.MIN_VALUE),
                paging.after(1, 0),
                Math.clamp(paging.after(2, 0), 0, Integer.MAX_VALUE));
        return paging.page(
                boards.after(version.board(), by, last, paging.rows()),
                entry -> Scores.of(by, entry.metrics()) + "." + entry.run() + "." + entry.rank());
    }

    public Standings standings(VersionView version, String metric, @Nullable Caller caller) {
        Game game = games.get(version.level().gameId());
        Metric by = metric(game, metric);
        List<Frontier.Point> notable = milestones.of(version.board());
        return new Standings(
                boards.countPlayers(version.board(), by),
                caller == null
                        ? null
                        : boards.entryOf(version.board(), by, caller.id()).orElse(null),
                entries(Frontier.records(notable, game.metrics().indexOf(by))),
                entries(Frontier.of(notable)),
                runs.areSolutionsOpen(version.level(), caller));
    }

    private List<LeaderboardEntry> entries(List<Frontier.Point> points) {
        return boards.entries(points.stream()
                .limit(MOST_LISTED)
                .mapToLong(Frontier.Point::run)
                .toArray());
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
