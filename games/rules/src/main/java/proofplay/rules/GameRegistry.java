package proofplay.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.synapse.Synapse;

/** The games that a program knows: the built-in ones, and any from packages. Immutable. */
public final class GameRegistry {
    public static final GameRegistry BUILT_IN = new GameRegistry(List.of(Synapse.GAME, Orbit.GAME, Dusk.GAME));

    private final List<Game> games;

    private GameRegistry(List<Game> games) {
        this.games = List.copyOf(games);
    }

    /** These games and one more, which takes the place of any that has its id. */
    public GameRegistry with(Game game) {
        List<Game> more = new ArrayList<>(games);
        find(game.id()).ifPresentOrElse(known -> more.set(more.indexOf(known), game), () -> more.add(game));
        return new GameRegistry(more);
    }

    public List<Game> all() {
        return games;
    }

    public Optional<Game> find(String id) {
        for (Game game : games) {
            if (game.id().equalsIgnoreCase(id)) {
                return Optional.of(game);
            }
        }
        return Optional.empty();
    }

    /**
     * Maps a tree of maps, lists and scalars to a level of one of these games.
     *
     * @throws InvalidTreeException with everything that is wrong
     */
    public Level readLevel(@Nullable Object tree) {
        return Games.readLevel(this, tree);
    }
}
