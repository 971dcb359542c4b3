package proofplay.view;

import java.util.Map;
import java.util.Objects;
import proofplay.rules.Game;
import proofplay.rules.synapse.Synapse;
import proofplay.view.synapse.SynapseLook;

/** The look of each game. */
public final class Looks {
    private static final Map<Game, Look> ALL = Map.of(Synapse.GAME, new SynapseLook());

    private Looks() {}

    public static Look of(Game game) {
        return Objects.requireNonNull(ALL.get(game), game.id());
    }
}
