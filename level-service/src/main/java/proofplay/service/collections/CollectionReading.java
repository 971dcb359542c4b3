package proofplay.service.collections;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.CollectionSource;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.SharedCollection;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.CollectionId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelSummaries;

/** Shows collections and their levels. */
@Service
class CollectionReading {
    private final CollectionQueries queries;
    private final Accounts accounts;
    private final LevelSummaries summaries;
    private final Medals medals;

    CollectionReading(CollectionQueries queries, Accounts accounts, LevelSummaries summaries, Medals medals) {
        this.queries = queries;
        this.accounts = accounts;
        this.summaries = summaries;
        this.medals = medals;
    }

    /** Each says whether it holds {@code level}. */
    List<LevelCollection> own(Caller owner, String level) {
        return queries.of(owner.id(), true, LevelId.parse(level).orElse(null));
    }

    List<CollectionSource> sources(Caller owner) {
        return queries.sources(owner.id());
    }

    List<LevelCollection> sharedBy(String username) {
        return queries.of(accounts.require(username).id(), false, null);
    }

    Page<SharedCollection> shared(Paging paging) {
        return queries.shared(paging);
    }

    LevelCollection visible(String id, @Nullable Caller caller) {
        return queries.visible(Input.text("id", id, 200), Caller.idOf(caller)).orElseThrow(CollectionReading::missing);
    }

    Page<LevelCollection.Item> items(String id, @Nullable Caller caller, Paging paging) {
        CollectionId collection = new CollectionId(visible(id, caller).id());
        List<CollectionQueries.Place> places =
                queries.places(collection, Caller.idOf(caller), paging.after(0, 0), paging.rows());
        Map<String, String> won = places.isEmpty()
                ? Map.of()
                : medals.between(
                        collection,
                        Caller.idOf(caller),
                        places.getFirst().position(),
                        places.getLast().position());
        Map<String, LevelSummary> levels = new HashMap<>();
        summaries
                .of(
                        places.stream()
                                .map(CollectionQueries.Place::serial)
                                .filter(Objects::nonNull)
                                .toList(),
                        caller)
                .forEach(level -> levels.put(level.id(), level));
        return paging.page(
                places,
                place -> new LevelCollection.Item(
                        place.id(),
                        place.position(),
                        levels.get(place.level()),
                        place.level() == null ? null : won.get(place.level())),
                CollectionQueries.Place::position);
    }

    static Refusal missing() {
        return new Refusal(NOT_FOUND, "There is no collection with this id.");
    }
}
