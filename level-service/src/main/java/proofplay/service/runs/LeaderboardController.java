package proofplay.service.runs;

import static proofplay.service.access.Authority.ANYONE;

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
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.publishing.LevelFinder;

/** Reading a version's leaderboards. */
@RestController
@RequestMapping("/api/v1/levels/{id}/versions/{n}")
class LeaderboardController {
    private final LevelFinder levels;
    private final Leaderboards boards;

    LeaderboardController(LevelFinder levels, Leaderboards boards) {
        this.levels = levels;
        this.boards = boards;
    }

    @Allow(ANYONE)
    @GetMapping("/leaderboard")
    Page<LeaderboardEntry> leaderboard(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam(defaultValue = "") String metric,
            @ParameterObject Paging paging) {
        return boards.page(levels.version(id, n, caller), metric, paging);
    }

    @Allow(ANYONE)
    @GetMapping("/standings")
    Standings standings(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam(defaultValue = "") String metric) {
        return boards.standings(levels.version(id, n, caller), metric, caller);
    }
}
