package proofplay.api.wire.community;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the caller has fared with a collection, without listing every level of it.
 *
 * @param levels how many the caller can play
 * @param beaten how many of those they have beaten
 * @param medals how many they have of each medal that they have won
 * @param first the first that they can play; null if there is none
 * @param next the first that the caller has not beaten; null if there is none
 */
public record CollectionTally(
        int levels,
        int beaten,
        Map<String, Integer> medals,
        @Nullable Stage first,
        @Nullable Stage next) {
    public static CollectionTally of(List<Stage> stages) {
        return new CollectionTally(
                stages.size(),
                (int) stages.stream().filter(Stage::beaten).count(),
                count(stages.stream().flatMap(stage -> Stream.ofNullable(stage.medal()))),
                stages.stream().findFirst().orElse(null),
                stages.stream().filter(stage -> !stage.beaten()).findFirst().orElse(null));
    }

    public static Map<String, Integer> count(Stream<String> medals) {
        return medals.collect(Collectors.toMap(medal -> medal, medal -> 1, Integer::sum));
    }
}
