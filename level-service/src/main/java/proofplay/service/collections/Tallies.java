package proofplay.service.collections;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.community.CollectionTally;
import proofplay.api.wire.community.Stage;
import proofplay.service.access.Caller;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;

/** Sums up a caller's progress through a collection, reading only the levels that they have beaten. */
@Service
class Tallies {
    private final CollectionReading reading;
    private final TallyQueries queries;
    private final Progress progress;

    Tallies(CollectionReading reading, TallyQueries queries, Progress progress) {
        this.reading = reading;
        this.queries = queries;
        this.progress = progress;
    }

    CollectionTally of(String id, @Nullable Caller caller) {
        CollectionId collection = new CollectionId(reading.visible(id, caller).id());
        AccountId player = Caller.idOf(caller);
        List<TallyQueries.Entry> wins = queries.beaten(collection, player);
        Map<String, String> medals = wins.isEmpty() ? Map.of() : progress.medals(collection, player);
        List<Stage> beaten = wins.stream()
                .map(win -> new Stage(win.position(), win.level(), win.version(), true, medals.get(win.level())))
                .toList();
        Stage next = queries.firstExcept(collection, player, wins)
                .map(open -> new Stage(open.position(), open.level(), open.version(), false, null))
                .orElse(null);
        Stage first = Stream.concat(beaten.stream().limit(1), Stream.ofNullable(next))
                .min(Comparator.comparingInt(Stage::position))
                .orElse(null);
        return new CollectionTally(queries.playable(collection, player), beaten, first, next);
    }
}
