package proofplay.view.actions;

/** The state of one action on one node. It is rewound and used again by repeats, which therefore allocate nothing. */
abstract class Runner {
    /** What {@link #advance} returns while the action goes on. */
    static final double RUNNING = -1;

    /** Sums of ticks are inexact, so an action this close to its end has ended. */
    static final double SLACK = 1e-9;

    /** Plays on. Returns {@link #RUNNING}, or the seconds left over once the action has ended. */
    abstract double advance(Node node, double seconds);

    /** Plays backward, and returns the seconds left over at the start. Callbacks are not undone or run again. */
    abstract double retreat(Node node, double seconds);

    /** Shows what is now playing as if it went on for {@code seconds} more, or fewer, without changing its time. */
    abstract void overshoot(Node node, double seconds);

    /** Forgets the last run. */
    abstract void reset();

    /** The action was removed before its end. */
    void cancel(Node node) {}
}
