package proofplay.web.collections;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.CollectionTally;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Stage;
import proofplay.web.parts.Results;

/**
 * How far the reader has come in a collection.
 *
 * @param stages every level, by which the page's script adds the wins that wait in the browser; null for a long collection, whose script fetches them
 */
record CollectionProgress(
        String name, CollectionTally tally, @Nullable List<Stage> stages) {
    private static final int MOST_LISTED = 100;

    static CollectionProgress of(ProofplayClient api, LevelCollection collection) {
        String name = CollectionWords.name(collection);
        if (collection.size() > MOST_LISTED) {
            return new CollectionProgress(name, api.collections().tally(collection.id()), null);
        }
        List<Stage> stages = api.collections().progress(collection.id()).items();
        return new CollectionProgress(name, CollectionTally.of(stages), stages);
    }

    /** Empty if no level can be played. */
    Optional<Div> panel() {
        return tally.levels() == 0
                ? Optional.empty()
                : Optional.of(box(
                        "panel pack",
                        Results.playLink(name, tally, tr("Play")),
                        stages == null ? Results.progress(name, tally) : Results.progress(name, stages)));
    }
}
