package proofplay.service.browsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.SIGNED_IN;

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
import proofplay.service.access.Allow;
import proofplay.service.accounts.Account;
import proofplay.service.http.Given;
import proofplay.service.http.Paging;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Visibility;
import proofplay.service.ranking.Cards;

/** Finding levels. */
@RestController
@RequestMapping("/api/v1")
class BrowsingController {
    private final Catalogue catalogue;
    private final Cards cards;
    private final Visibility visibility;
    private final Sql sql;

    BrowsingController(Catalogue catalogue, Cards cards, Visibility visibility, Sql sql) {
        this.catalogue = catalogue;
        this.cards = cards;
        this.visibility = visibility;
        this.sql = sql;
    }

    @Allow(ANYONE)
    @GetMapping("/levels")
    Page<LevelSummary> levels(
            @AuthenticationPrincipal @Nullable Account caller,
            @ParameterObject Filters filters,
            @RequestParam(defaultValue = "") String sort,
            @ParameterObject Paging paging) {
        return catalogue.list(
                filters, Objects.requireNonNullElse(Given.word("sort", Sort.class, sort), Sort.NEW), paging, caller);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}")
    LevelSummary level(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String id) {
        return cards.of(visibility.level(id, caller).serial(), caller);
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/levels")
    Page<LevelSummary> mine(@AuthenticationPrincipal Account caller, @ParameterObject Paging paging) {
        Page<Long> serials = paging.page(
                sql.column(
                        Long.class,
                        "select serial from level where author_id = ? and serial < ? order by serial desc limit ?",
                        caller.id(),
                        paging.before(),
                        paging.rows()),
                serial -> serial);
        return new Page<>(cards.of(serials.items(), caller), serials.next());
    }

    @Allow(ANYONE)
    @GetMapping("/tags")
    Page<TagCount> tags() {
        return new Page<>(sql.list(TagCount.class, """
    select tag, count(*) as levels
    from (select tags from level where listed order by new_score desc, serial desc limit 1000) newest, unnest(tags) tag
    group by tag order by levels desc, tag limit 24"""), null);
    }

    @Allow(ANYONE)
    @GetMapping("/feed.atom")
    ResponseEntity<byte[]> feed(@ParameterObject Filters filters) {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.APPLICATION_ATOM_XML, UTF_8))
                .body(AtomFeed.of(
                        filters,
                        catalogue
                                .list(filters, Sort.NEW, new Paging(null, null), null)
                                .items()));
    }
}
