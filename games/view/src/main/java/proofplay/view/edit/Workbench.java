package proofplay.view.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.tree.Value;
import proofplay.view.Canvas;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Navigation.Box;

/** One game's palette and painters for one editor. It may keep what it needs between frames, and is for one thread. */
public interface Workbench {
    /**
     * What can be seen of a sketch, in the level's units.
     *
     * @param limits where the view and the cursor can go
     * @param home what is shown at first
     * @param widest how much width can be shown at once
     * @param closest the most pixels to a unit
     */
    record Framing(Box limits, Box home, float widest, float closest) {}

    /** Places snap to multiples of this. */
    int grid();

    /** The least that is a valid level. */
    Sketch start();

    /** Reads the game's keys, and reports to {@code file} only what a sketch cannot hold. */
    Sketch read(Value file);

    List<Tool> tools(Sketch sketch);

    Framing framing(Sketch sketch);

    /** Lets time pass for whatever moves. */
    void update(float seconds);

    /** Fills the canvas. {@code hand} is where the pointer or the cursor is, if it is over the level. */
    void paint(Canvas canvas, Viewport view, Sketch sketch, @Nullable Spot hand);

    /** Without one, only the author's own win can prove a level. */
    default boolean hasSolver() {
        return true;
    }

    /** From now on, {@link #paint} shows what the solver said of the sketch; or with null, no longer. */
    default void show(@Nullable Review review) {}

    /** A strip that shows all of a long level, across the width of the framing's limits. */
    default Optional<Tool.Picture> overview(Sketch sketch) {
        return Optional.empty();
    }

    /** Whether {@link #test} can begin at any place. */
    default boolean startsAnywhere() {
        return false;
    }

    /** Begins the author's own play. {@code from} is null unless the game {@link #startsAnywhere}. */
    default Play test(Level level, Session session, @Nullable Spot from) {
        return Looks.of(level.game()).play(level, session);
    }

    /** Begins a match with a bot in every seat, in a game that has bots. */
    default Optional<BiFunction<Level, Session, Play>> botMatch() {
        return Optional.empty();
    }
}
