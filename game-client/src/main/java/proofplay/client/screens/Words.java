package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.Objects;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.RatingSummary;

/** Values in the player's language. */
final class Words {

    private Words() {}

    static String of(Exception failure) {
        return failure instanceof ApiException.Unreachable
                ? tr("You are offline.") + " " + failure.getMessage()
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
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
}
