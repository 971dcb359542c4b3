package proofplay.view.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Repeats the last bind pressed for as long as it is held, as a keyboard repeats a letter. */
public final class Repeater {
    private static final float DELAY = 0.38f;
    private static final float INTERVAL = 0.08f;
    /** One slow frame must not turn a tap into a hold. */
    private static final float LONGEST_FRAME = 0.05f;

    private @Nullable Bind held;
    private float wait;

    public void start(Bind bind) {
        held = bind;
        wait = DELAY;
    }

    public void update(float seconds, Controls controls, Consumer<Bind> again) {
        Bind bind = held;
        if (bind == null || !controls.held(bind)) {
            held = null;
            return;
        }
        wait -= Math.min(seconds, LONGEST_FRAME);
        if (wait <= 0) {
            wait = INTERVAL;
            again.accept(bind);
        }
    }
}
