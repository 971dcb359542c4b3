package proofplay.view.actions;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An action that a node was told to run, and the future of its end. */
public final class Run {
    /** A run that is removed, replaced under its key, or whose node is destroyed, is cancelled. */
    public enum State {
        RUNNING,
        COMPLETED,
        CANCELLED
    }

    final Action action;
    final Runner runner;
    final @Nullable String key;

    /** The node's next run, in the order in which they were started. */
    @Nullable
    Run next;

    /** How many runs the node had started before this one. */
    long number;

    private final Node node;
    private State state = State.RUNNING;
    private @Nullable List<Runnable> callbacks;

    Run(Node node, Action action, @Nullable String key) {
        this.node = node;
        this.action = action;
        this.key = key;
        runner = action.runner(1, false);
    }

    public State state() {
        return state;
    }

    /** Calls back when the action has played to its end: at once if it has, and never if it is cancelled. */
    public Run then(Runnable callback) {
        return whenOver(() -> {
            if (state == State.COMPLETED) {
                callback.run();
            }
        });
    }

    /** Calls back when the run is completed or cancelled: at once if it is. */
    public Run whenOver(Runnable callback) {
        if (state != State.RUNNING) {
            callback.run();
        } else {
            if (callbacks == null) {
                callbacks = new ArrayList<>();
            }
            callbacks.add(callback);
        }
        return this;
    }

    /** Stops the action where it is. */
    public void cancel() {
        if (state == State.RUNNING) {
            runner.cancel(node);
            end(State.CANCELLED);
        }
    }

    void end(State how) {
        state = how;
        node.forget(this);
        if (callbacks != null) {
            callbacks.forEach(Runnable::run);
        }
    }
}
