package proofplay.service.browsing;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.Sort;
import proofplay.api.wire.TagCount;
import proofplay.service.access.Caller;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Paging;
import proofplay.service.publishing.LevelSummaries;

/** Lists levels, in two steps: one finds a page, from an index alone where it can, and one describes its levels. */
@Service
class LevelLists {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final LevelListQueries queries;
    private final Search search;
    private final LevelSummaries summaries;
    private final Clock clock;
    private final InstalledGames games;
    private final ListBulkhead lists;

    /** Apart, since a search can have to read every level. */
    private final ListBulkhead searches;

    LevelLists(
            LevelListQueries queries,
            Search search,
            LevelSummaries summaries,
            Clock clock,
            InstalledGames games,
            @Value("${spring.datasource.hikari.maximum-pool-size}") int connections) {
        this.queries = queries;
        this.search = search;
        this.summaries = summaries;
        this.clock = clock;
        this.games = games;
        // A quarter of the connections stay free for everything else.
        int places = Math.max(1, connections * 3 / 8);
        lists = new ListBulkhead("lists", places, LONGEST_WAIT);
        searches = new ListBulkhead("searches", places, LONGEST_WAIT);
    }

    Page<LevelSummary> list(Filters filters, Sort sort, Paging paging, @Nullable Caller caller) {
        String cursor = Objects.toString(paging.cursor(), "");
        ListCursor after = cursor.isEmpty() ? null : ListCursor.parse(cursor, sort, clock.instant());
        return (StringUtils.hasText(filters.q()) ? searches : lists).run(() -> {
            Search.Plan plan = search.plan(filters, after);
            return describe(
                    paging.page(
                            queries.page(filters, plan, Caller.idOf(caller), sort, after, paging.rows()),
                            LevelListQueries.Place::serial,
                            last -> new ListCursor(
                                    sort, last.score(), last.serial(), last.began(), plan.misspelt(), last.snapshot())),
                    caller);
        });
    }

    Page<LevelSummary> own(Caller author, Paging paging) {
        return describe(paging.page(queries.by(author.id(), paging.before(), paging.rows()), serial -> serial), author);
    }

    List<TagCount> commonTags(String game) {
        String id = Filters.tidy(game);
        return id.isEmpty() || games.registry().find(id).isPresent() ? queries.commonTags(id) : List.of();
    }

    private Page<LevelSummary> describe(Page<Long> serials, @Nullable Caller caller) {
        return new Page<>(summaries.of(serials.items(), caller), serials.next());
    }
}
