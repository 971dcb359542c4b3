package proofplay.api.wire.community;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the caller has fared with a collection, without listing every level of it.
 *
 * @param levels how many the caller can play
 * @param first the first of those; null if there is none
 * @param next the first that the caller has not beaten; null if there is none
 */
public record CollectionTally(
        int levels,
        List<Stage> beaten,
        @Nullable Stage first,
        @Nullable Stage next) {
    public static CollectionTally of(List<Stage> stages) {
        return new CollectionTally(
                stages.size(),
                stages.stream().filter(Stage::beaten).toList(),
                stages.stream().findFirst().orElse(null),
                stages.stream().filter(stage -> !stage.beaten()).findFirst().orElse(null));
    }
}
