package proofplay.player;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import proofplay.player.site.Listing;
import proofplay.rules.Game;

/** Results as people read them. */
final class Words {
    private Words() {}

    static String metrics(Game game, Map<String, Long> values) {
        return join(game.metrics().stream()
                .filter(metric -> values.containsKey(metric.id()))
                .map(metric -> metric.name() + " " + metric.show(values.getOrDefault(metric.id(), 0L)))
                .toArray(String[]::new));
    }

    /** Empty if the level has none. */
    static String par(Show show) {
        Listing listing = show.listing();
        return listing == null || listing.par().isEmpty()
                ? ""
                : "Par: " + metrics(show.level().game(), listing.par());
    }

    /** The parts that are not empty, with dots between. */
    static String join(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
