package proofplay.view.menu;

import java.util.function.Consumer;

/** Keeps a form or a dialog from acting on a second press while its first is still being answered. For one thread. */
public final class PressGuard {
    private boolean busy;

    /** Starts an action, unless the last is under way. The action runs the callback that it is given once it has its answer. */
    public void run(Consumer<Runnable> action) {
        if (busy) {
            return;
        }
        busy = true;
        try {
            action.accept(() -> busy = false);
        } catch (RuntimeException e) {
            busy = false;
            throw e;
        }
    }
}
