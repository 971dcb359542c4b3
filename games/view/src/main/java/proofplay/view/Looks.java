package proofplay.view;

import java.util.Map;
import java.util.Objects;
import proofplay.rules.Game;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.synapse.Synapse;
import proofplay.view.dusk.DuskLook;
import proofplay.view.orbit.OrbitLook;
import proofplay.view.packaged.PackagedLook;
import proofplay.view.synapse.SynapseLook;

/** The look of each game. */
public final class Looks {
    private static final Map<Game, Look> ALL =
            Map.of(Synapse.GAME, new SynapseLook(), Orbit.GAME, new OrbitLook(), Dusk.GAME, new DuskLook());

    private Looks() {}

    public static Look of(Game game) {
        return game instanceof OutsideGame outside
                ? new PackagedLook(outside)
                : Objects.requireNonNull(ALL.get(game), game.id());
    }
}
