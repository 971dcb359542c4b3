package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.RatingSummary;
import proofplay.rules.Game;
import proofplay.rules.Medal;

/** Values in the player's language. */
final class Words {
    static final String DOT = "  ·  ";

    private Words() {}

    static String of(Exception failure) {
        return failure instanceof ApiException.Unreachable
                ? tr("You are offline.") + " " + failure.getMessage()
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    static String of(Game game, Map<String, Long> metrics) {
        return game.metrics().stream()
                .filter(metric -> metrics.containsKey(metric.id()))
                .map(metric -> tr(metric.name()) + " " + metric.show(metrics.getOrDefault(metric.id(), 0L)))
                .collect(Collectors.joining(DOT));
    }

    static String par(Game game, Map<String, Long> par) {
        // TRANSLATORS: as in golf, the result to match. {0} is such as "Moves 2".
        return par.isEmpty() ? "" : tr("Par: {0}", of(game, par));
    }

    static String of(Medal medal) {
        return switch (medal) {
            case GOLD -> tr("Gold medal");
            case SILVER -> tr("Silver medal");
            case BRONZE -> tr("Bronze medal");
        };
    }

    static String of(Difficulty difficulty) {
        return switch (difficulty) {
            case UNRATED -> tr("Not measured yet");
            case EASY -> tr("Easy");
            case MEDIUM -> tr("Medium");
            case HARD -> tr("Hard");
            case FIENDISH -> tr("Fiendish");
        };
    }

    static String of(RatingSummary rating) {
        Double average = rating.average();
        return average == null ? "" : "★ " + Math.round(average * 10) / 10.0;
    }

    static String of(boolean on) {
        return on ? tr("On") : tr("Off");
    }

    /** The parts that are not empty, with dots between. */
    static String join(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(DOT));
    }
}
