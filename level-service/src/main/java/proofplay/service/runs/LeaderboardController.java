package proofplay.service.runs;

import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static proofplay.service.access.Who.ANYONE;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.Page;
import proofplay.api.wire.Standings;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.service.access.Allow;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** A version's leaderboards, their history, and the frontier over all of them. */
@RestController
@RequestMapping("/api/v1/levels/{id}/versions/{n}")
class LeaderboardController {
    private static final int MOST_LISTED = 100;
    /** Makes entries of the runs in {@code picked (run_id, rank)}. */
    private static final String ENTRIES = """
    select picked.rank, a.username as player, r.metrics, r.id as run, r.created_at, r.hinted, %s as optimal
    from (%%s) picked (run_id, rank) join run r on r.id = picked.run_id join account a on a.id = r.player_id
    order by picked.rank""".formatted(Runs.OPTIMAL);

    private final Visibility visibility;
    private final Spoilers spoilers;
    private final Milestones milestones;
    private final Sql sql;

    LeaderboardController(Visibility visibility, Spoilers spoilers, Milestones milestones, Sql sql) {
        this.milestones = milestones;
        this.visibility = visibility;
        this.spoilers = spoilers;
        this.sql = sql;
    }

    @Allow(ANYONE)
    @GetMapping("/leaderboard")
    Page<LeaderboardEntry> leaderboard(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam(defaultValue = "") String metric,
            @ParameterObject Paging paging) {
        StoredLevel level = visibility.level(id, caller);
        Metric by = metric(level.game(), metric);
        List<LeaderboardEntry> rows = entries(
                """
    select run_id, ? + row_number() over (order by score, run_id) from best_run
    where version_id = ? and metric = ? and (score, run_id) > (?, ?) order by score, run_id limit ?""",
                Math.clamp(paging.after(2, 0), 0, Integer.MAX_VALUE),
                visibility.version(level, n, caller).id(),
                by.id(),
                paging.after(0, Long.MIN_VALUE),
                paging.after(1, 0),
                paging.rows());
        return paging.page(
                rows,
                last -> last.metrics().getOrDefault(by.id(), 0L) * Runs.sign(by) + "." + last.run() + "."
                        + last.rank());
    }

    @Allow(ANYONE)
    @GetMapping("/standings")
    Standings standings(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam(defaultValue = "") String metric) {
        StoredLevel level = visibility.level(id, caller);
        Metric by = metric(level.game(), metric);
        long version = visibility.version(level, n, caller).id();
        List<LeaderboardEntry> mine = entries("""
    select run_id, (select count(*) from best_run where version_id = b.version_id and metric = b.metric
        and (score, run_id) <= (b.score, b.run_id))
    from best_run b where version_id = ? and metric = ? and player_id = ?""", version, by.id(), Account.idOf(caller));
        List<Frontier.Point> notable = milestones.of(version);
        return new Standings(
                sql.number("select count(*) from best_run where version_id = ? and metric = ?", version, by.id()),
                mine.isEmpty() ? null : mine.getFirst(),
                entries(Frontier.records(notable, level.game().metrics().indexOf(by))),
                entries(Frontier.of(notable)),
                spoilers.areOpen(level, caller));
    }

    private List<LeaderboardEntry> entries(List<Frontier.Point> points) {
        long[] runs = points.stream()
                .limit(MOST_LISTED)
                .mapToLong(Frontier.Point::run)
                .toArray();
        return entries("select * from unnest(?::bigint[]) with ordinality", (Object) runs);
    }

    private List<LeaderboardEntry> entries(String picked, Object... values) {
        return sql.list(LeaderboardEntry.class, ENTRIES.formatted(picked), values);
    }

    private static Metric metric(Game game, String id) {
        return game.metrics().stream()
                .filter(metric -> id.isEmpty() || metric.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        BAD_REQUEST,
                        "The metric must be one of "
                                + game.metrics().stream().map(Metric::id).collect(Collectors.joining(", ")) + "."));
    }
}
