package proofplay.view.actions;

/** One step of a custom action. */
@FunctionalInterface
public interface Step {
    /**
     * Shows one moment of the action.
     *
     * @param progress from 0 to 1, shaped by the timing mode, which may overshoot either end
     * @param change the progress since the last step, for relative effects
     */
    void apply(Node node, double progress, double change);
}
