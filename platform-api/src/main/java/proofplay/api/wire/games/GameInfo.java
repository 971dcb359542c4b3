package proofplay.api.wire.games;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.Games;

/**
 * A game that a site has.
 *
 * @param enabled false for one that an admin has turned off, whose levels can be seen but not played or published
 * @param rules the package that new levels are proved by; null for a built-in game
 */
public record GameInfo(
        String id,
        String name,
        List<MetricInfo> metrics,
        boolean builtIn,
        boolean enabled,
        @Nullable PackageInfo rules) {
    /** {@code better} is {@code lower} or {@code higher}. {@code ticksPerSecond} is 0 unless it counts time. */
    public record MetricInfo(String id, String name, String better, int ticksPerSecond) {}

    public static GameInfo of(Game game, boolean enabled, @Nullable PackageInfo rules) {
        return new GameInfo(
                game.id(),
                game.name(),
                game.metrics().stream()
                        .map(metric -> new MetricInfo(
                                metric.id(),
                                metric.name(),
                                metric.better().name().toLowerCase(Locale.ROOT),
                                metric.ticksPerSecond()))
                        .toList(),
                rules == null,
                enabled,
                rules);
    }

    /** Empty for a built-in game that this program does not have. */
    public Optional<Game> game() {
        return rules == null ? Games.find(id) : Optional.of(rules.describe());
    }
}
