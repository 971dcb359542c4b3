package proofplay.service.collections;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.community.Stage;
import proofplay.rules.Games;
import proofplay.rules.Medal;
import proofplay.service.access.Caller;
import proofplay.service.ids.CollectionId;

/** How a caller has fared with each level of a collection. */
@Service
class Progress {
    private final CollectionReading reading;
    private final ProgressQueries queries;

    Progress(CollectionReading reading, ProgressQueries queries) {
        this.reading = reading;
        this.queries = queries;
    }

    List<Stage> in(String id, @Nullable Caller caller) {
        CollectionId collection = new CollectionId(reading.visible(id, caller).id());
        Map<String, String> medals = queries.bestWins(collection, Caller.idOf(caller)).stream()
                .collect(Collectors.toMap(
                        ProgressQueries.Win::level,
                        win -> Medal.of(Games.find(win.game()).orElseThrow(), win.metrics(), win.par())
                                .word()));
        return queries.stages(collection, Caller.idOf(caller)).stream()
                .map(stage -> new Stage(
                        stage.position(), stage.level(), stage.version(), stage.beaten(), medals.get(stage.level())))
                .toList();
    }
}
