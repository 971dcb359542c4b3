package proofplay.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Solution;
import proofplay.view.input.Controls;
import proofplay.view.input.Inputs;
import proofplay.view.sound.Speaker;

/**
 * What a front end lends to a {@link Play}.
 *
 * @param players as many as {@link Look#players} asks for; one when watching
 * @param ghost a solution of the same level to race against
 */
public record Session(
        List<Controls> players,
        Speaker speaker,
        Preferences preferences,
        @Nullable Solution ghost) {
    /** One player with every device, no sound, and no ghost. */
    public static Session silent(Inputs inputs) {
        return new Session(List.of(Controls.all(inputs)), Speaker.SILENT, Preferences.DEFAULT, null);
    }

    /** The first player's controls. */
    public Controls controls() {
        return players.get(0);
    }
}
