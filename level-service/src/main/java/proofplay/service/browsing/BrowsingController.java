package proofplay.service.browsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.SIGNED_IN;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.Sort;
import proofplay.api.wire.TagCount;
import proofplay.api.wire.account.Scope;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.FileBody;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelSummaries;
import proofplay.service.settings.PublicAddress;
import proofplay.service.settings.Settings;

/** Finding levels. */
@RestController
@RequestMapping("/api/v1")
class BrowsingController {
    private final LevelLists lists;
    private final LevelFinder finder;
    private final LevelSummaries summaries;
    private final NextLevels nextLevels;
    private final Settings settings;
    private final PublicAddress address;

    BrowsingController(
            LevelLists lists,
            LevelFinder finder,
            LevelSummaries summaries,
            NextLevels nextLevels,
            Settings settings,
            PublicAddress address) {
        this.address = address;
        this.lists = lists;
        this.finder = finder;
        this.summaries = summaries;
        this.nextLevels = nextLevels;
        this.settings = settings;
    }

    @Allow(ANYONE)
    @GetMapping("/levels")
    Page<LevelSummary> levels(
            @AuthenticationPrincipal @Nullable Caller caller,
            @ParameterObject Filters filters,
            @RequestParam(defaultValue = "") String sort,
            @ParameterObject Paging paging) {
        return lists.list(
                filters, Objects.requireNonNullElse(Input.word("sort", Sort.class, sort), Sort.NEW), paging, caller);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}")
    LevelSummary level(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String id) {
        return summaries.of(finder.level(id, caller), caller);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/next")
    Page<LevelSummary> next(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @RequestParam(defaultValue = "") List<String> skip) {
        return new Page<>(nextLevels.after(finder.level(id, caller), skip, caller), null);
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping("/me/levels")
    Page<LevelSummary> ownLevels(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return lists.own(caller, paging);
    }

    @Allow(ANYONE)
    @GetMapping("/tags")
    Page<TagCount> tags(@RequestParam(defaultValue = "") String game) {
        return new Page<>(lists.commonTags(game), null);
    }

    @Allow(ANYONE)
    @GetMapping("/feed.atom")
    @FileBody("application/atom+xml")
    ResponseEntity<byte[]> feed(@ParameterObject Filters filters) {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.APPLICATION_ATOM_XML, UTF_8))
                .body(AtomFeed.of(
                        settings.current(),
                        address,
                        filters,
                        lists.list(filters, Sort.NEW, new Paging(null, null), null)
                                .items()));
    }
}
