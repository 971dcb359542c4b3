package proofplay.view.actions;

/** The pace of an action. {@link Easing} holds the usual ones. */
@FunctionalInterface
public interface Timing {
    /** Turns the share of the time that has passed into the share of the change: 0 at 0, 1 at 1, anything between. */
    double at(double time);
}
