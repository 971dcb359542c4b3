package proofplay.service.collections;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.community.Stage;
import proofplay.service.access.Caller;
import proofplay.service.ids.CollectionId;

/** How a caller has fared with each level of a collection. */
@Service
class Progress {
    private final CollectionReading reading;
    private final ProgressQueries queries;
    private final Medals medals;

    Progress(CollectionReading reading, ProgressQueries queries, Medals medals) {
        this.reading = reading;
        this.queries = queries;
        this.medals = medals;
    }

    List<Stage> in(String id, @Nullable Caller caller) {
        CollectionId collection = new CollectionId(reading.visible(id, caller).id());
        Map<String, String> won = medals.in(collection, Caller.idOf(caller));
        return queries.stages(collection, Caller.idOf(caller)).stream()
                .map(stage -> new Stage(
                        stage.position(), stage.level(), stage.version(), stage.beaten(), won.get(stage.level())))
                .toList();
    }
}
