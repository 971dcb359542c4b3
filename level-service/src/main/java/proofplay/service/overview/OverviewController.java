package proofplay.service.overview;

import static proofplay.service.access.Authority.ANYONE;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.LevelOverview;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;

/** What a level's page needs, in one request in place of eight. */
@RestController
class OverviewController {
    private final Overviews overviews;

    OverviewController(Overviews overviews) {
        this.overviews = overviews;
    }

    @Allow(ANYONE)
    @GetMapping("/api/v1/levels/{id}/overview")
    LevelOverview overview(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "") String metric) {
        return overviews.of(id, version, metric, caller);
    }
}
