package proofplay.view.orbit;

import java.util.Optional;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.PointerEvent;

/** A match that is watched with a free camera, and takes no orders from the viewer. */
abstract class Spectator implements Play {
    abstract Scene scene();

    /** Starts the match again, in a new scene. */
    abstract void begin();

    abstract void step();

    @Override
    public final void update(float seconds, float speed) {
        scene().update(seconds, speed, this::step);
    }

    @Override
    public final void pointer(int player, PointerEvent event) {
        scene().pointer(event, true);
    }

    @Override
    public final void press(int player, Bind bind) {
        if (bind.equals(Binds.FIT)) {
            scene().camera.fit();
        }
    }

    @Override
    public final boolean can(Command command) {
        return command == Command.RESTART;
    }

    @Override
    public final void perform(Command command) {
        if (can(command)) {
            begin();
        }
    }

    @Override
    public final Optional<Outcome> outcome() {
        return scene().outcome();
    }

    @Override
    public final String describe() {
        return scene().describe();
    }
}
