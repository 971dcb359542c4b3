package proofplay.service.collections;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.community.CollectionTally;
import proofplay.api.wire.community.Stage;
import proofplay.service.access.Caller;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;

/** Sums up a caller's progress through a collection. */
@Service
class Tallies {
    private final CollectionReading reading;
    private final TallyQueries queries;
    private final Medals medals;

    Tallies(CollectionReading reading, TallyQueries queries, Medals medals) {
        this.reading = reading;
        this.queries = queries;
        this.medals = medals;
    }

    CollectionTally of(String id, @Nullable Caller caller) {
        CollectionId collection = new CollectionId(reading.visible(id, caller).id());
        AccountId player = Caller.idOf(caller);
        List<TallyQueries.Named> named = queries.firstAndNext(collection, player);
        if (named.isEmpty()) {
            return CollectionTally.of(List.of());
        }
        TallyQueries.Named first = named.getFirst();
        TallyQueries.Named last = named.getLast();
        Map<String, String> won = first.wins() == 0 ? Map.of() : medals.in(collection, player);
        return new CollectionTally(
                first.levels(),
                first.wins(),
                CollectionTally.count(won.values().stream()),
                stage(first, won),
                last.beaten() ? null : stage(last, won));
    }

    private static Stage stage(TallyQueries.Named named, Map<String, String> won) {
        return new Stage(named.position(), named.level(), named.version(), named.beaten(), won.get(named.level()));
    }
}
