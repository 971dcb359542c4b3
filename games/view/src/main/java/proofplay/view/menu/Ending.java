package proofplay.view.menu;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Medal;

/**
 * The card after a win, a loss or a replay. Any text but the heading may be empty.
 *
 * @param note why this play is not submitted
 * @param choices the likeliest first
 */
public record Ending(
        String heading,
        String figures,
        String par,
        @Nullable Medal medal,
        String note,
        List<Choice> choices) {
    /** After a win, presses are ignored for so long, since they were still meant for the game. */
    public static final float DEAF_SECONDS = 0.4f;
}
