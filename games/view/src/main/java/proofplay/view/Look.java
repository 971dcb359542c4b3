package proofplay.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import proofplay.rules.Level;
import proofplay.rules.Metric;
import proofplay.rules.Solution;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Bind;

/** One game's pictures, sounds and controls. Implementations are stateless, and take levels of their own game only. */
public interface Look {
    /** Fills the canvas with the level as it starts. It draws no text, so a server needs no fonts. */
    void picture(Level level, Canvas canvas);

    /** Fills the canvas with where a solution ends, whether it wins or not. It draws no text either. */
    default void picture(Level level, Solution solution, Canvas canvas) {
        picture(level, canvas);
    }

    /** Two versions of a level side by side, with what differs outlined. It is for games whose {@link #picture} shows only part of a level. */
    default Optional<Drawing> comparison(Level before, Level after) {
        return Optional.empty();
    }

    /** Begins playing a level. */
    Play play(Level level, Session session);

    /** Begins showing a solution. Input may move the camera, but changes nothing else. */
    Play watch(Level level, Solution solution, Session session);

    /** Begins making levels of this game. Without a workbench, they are written as text. */
    default Optional<Workbench> workbench(Preferences preferences) {
        return Optional.empty();
    }

    /** What the game is, in one short translated sentence for a menu. */
    String tagline();

    /** What one of the game's metrics counts, in one short translated sentence. */
    default String meaning(Metric metric) {
        return "";
    }

    /** The names of the sprites that the game draws if a level's art has them. */
    default List<String> sprites() {
        return List.of();
    }

    /** The game's own binds. {@link Driver} adds those that every game has. */
    List<Bind> binds();

    /** The binds that get a button on a touch screen, the most used first. */
    default List<Bind> onScreen() {
        return List.of();
    }

    /** The commands that the game has at all. */
    default Set<Play.Command> commands() {
        return Set.of(Play.Command.RESTART);
    }

    /** The speeds that a player may choose, rising, with 1 among them. With 0, they may stop time and go on giving input. */
    default List<Float> speeds() {
        return List.of(1f);
    }

    /** Whether {@link #play} shows the session's ghost. */
    default boolean races() {
        return false;
    }

    /** How many people play this level at one screen: 1 or 2. Only a lone player's run is submitted. */
    default int players(Level level) {
        return 1;
    }
}
